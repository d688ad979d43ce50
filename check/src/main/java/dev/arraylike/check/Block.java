package dev.arraylike.check;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/// Steps that run one after another, and where control can go from there.
final class Block {
    final List<Step> steps = new ArrayList<>();
    final List<Block> successors = new ArrayList<>(2);

    /// The bodies of the lambdas that are made at the end of this block, and may run at any later time.
    final List<Block> lambdas = new ArrayList<>(0);

    /// The position in the graph, which follows the order of the source.
    int index;

    /// Where an exception goes, if not out of the body.
    @Nullable
    Block handler;

    /// Whether the body may recover from an unchecked exception that is thrown here.
    boolean recovers;

    /// Whether the block may never complete, even though its source lines are reachable. That is true of each copy
    /// of a `finally`, and of a call that is expected to be refused. A step in such a block cannot cause an error
    /// by itself.
    boolean doubtful;

    /// Whether control leaves the body from this block.
    boolean exits;

    /// The handles whose values may still be read when this block starts.
    final BitSet live = new BitSet();
}

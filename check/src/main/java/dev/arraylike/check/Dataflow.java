package dev.arraylike.check;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/// Computes the [Handles] at the start of each block.
final class Dataflow {
    private final List<Block> blocks;
    private final boolean everyPath;
    private final Map<Block, Handles> starts = new HashMap<>();
    private final BitSet pending = new BitSet();

    /// Finds the facts that hold on every path if `everyPath` is set, and otherwise those that hold on some path.
    /// Call [#markLive] on the blocks first.
    Dataflow(List<Block> blocks, boolean everyPath) {
        this.blocks = blocks;
        this.everyPath = everyPath;
        flow(new Handles(), blocks.getFirst());
        for (int next = 0; next >= 0; next = pending.nextSetBit(0)) {
            pending.clear(next);
            propagate(blocks.get(next));
        }
    }

    /// Receives the position of a reachable step, and the state before it.
    interface Visitor {
        void visit(Block block, int position, Handles before);
    }

    /// What holds when `block` starts, if it can be reached.
    @Nullable
    Handles startOf(Block block) {
        return starts.get(block);
    }

    /// Shows every reachable step to `visitor`, in the order of the source.
    void forEachStep(Visitor visitor) {
        for (Block block : blocks) {
            run(block, visitor);
        }
    }

    private void propagate(Block block) {
        Block handler = block.handler;
        Handles end = run(block, (_, _, before) -> flow(before, handler));
        if (end != null) {
            flow(end, handler);
            block.successors.forEach(successor -> flow(end, successor));
            block.lambdas.forEach(lambda -> flow(end.withoutDeaths(), lambda));
        }
    }

    /// Returns the state at the end of `block`, if that can be reached.
    private @Nullable Handles run(Block block, Visitor visitor) {
        Handles start = starts.get(block);
        if (start == null) {
            return null;
        }
        Handles state = start.restrictedTo(block.live);
        for (int position = 0; position < block.steps.size(); position++) {
            Step step = block.steps.get(position);
            visitor.visit(block, position, state);
            if (everyPath && stopsAt(step, state)) {
                return null;
            }
            state.apply(step);
        }
        return state;
    }

    /// Whether the path ends at `step` without a mistake to report. Either the step is a use that fails as the code
    /// expects, or it starts a branch that cannot be taken.
    private static boolean stopsAt(Step step, Handles state) {
        if (step instanceof Step.Use use) {
            Handles.Death death = state.deathOf(use.handle());
            return death != null && death.isExpectedAt(use);
        }
        return state.rulesOut(step);
    }

    private void flow(Handles state, @Nullable Block target) {
        if (target != null) {
            Handles arriving = state.restrictedTo(target.live);
            Handles known = starts.putIfAbsent(target, arriving);
            if (known == null || known.merge(arriving, everyPath)) {
                pending.set(target.index);
            }
        }
    }

    /// Fills in [Block#live].
    static void markLive(List<Block> blocks) {
        boolean changed = true;
        while (changed) {
            changed = false;
            for (Block block : blocks.reversed()) {
                BitSet live = liveBefore(block);
                changed |= !live.equals(block.live);
                block.live.or(live);
            }
        }
    }

    private static BitSet liveBefore(Block block) {
        BitSet live = new BitSet();
        block.successors.forEach(successor -> live.or(successor.live));
        block.lambdas.forEach(lambda -> live.or(lambda.live));
        for (Step step : block.steps.reversed()) {
            int read = switch (step) {
                case Step.Assign(int target, int source) -> {
                    live.clear(target);
                    yield source;
                }
                case Step.Borrow borrow -> borrow.source();
                case Step.Capture capture -> capture.source();
                case Step.Keep keep -> keep.handle();
                case Step.Use use -> use.handle();
                case Step.Return returned -> returned.handle();
                case Step.End end -> end.handle();
                case Step.Query query -> query.handle();
                case Step.Assume assume -> assume.variable();
                case Step.MayThrow _ -> Step.UNTRACKED;
            };
            if (read != Step.UNTRACKED) {
                live.set(read);
            }
        }
        if (block.handler != null) {
            live.or(block.handler.live);
        }
        return live;
    }
}

package dev.arraylike.check;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/// Follows every path from one step, to see whether each reaches a use that fails.
final class Aftermath {
    /// A search gives up, and finds nothing, after this many steps in blocks where no handle is dead.
    private static final int MOST_HEALTHY = 48;

    /// A search also gives up after visiting this many blocks.
    private static final int MOST_VISITS = 20_000;

    private record Visit(Block block, int position, Handles state) {}

    private final Deque<Visit> pending = new ArrayDeque<>();
    private final Set<Visit> seen = new HashSet<>();
    private final List<Finding> failures = new ArrayList<>();
    private int healthy;

    /// The loop whose next iteration is being searched, or null in any other search. The search assumes that the
    /// loop's condition holds.
    private final Graph.@Nullable Loop repeated;

    private Aftermath(Graph.@Nullable Loop repeated) {
        this.repeated = repeated;
    }

    /// Returns the uses that fail on the paths from the step at `position`, or none if any path avoids failing.
    /// Handles that died before that step are ignored, because a call in between may have thrown.
    static List<Finding> of(Block block, int position, Handles before) {
        return new Aftermath(null).search(new Visit(block, position, before.withoutDeaths()));
    }

    /// Returns the uses that fail if `loop` runs another iteration from `state`, and no call in it throws.
    static List<Finding> ofNextTurn(Graph.Loop loop, Handles state) {
        return new Aftermath(loop).search(new Visit(loop.start(), 0, state));
    }

    private List<Finding> search(Visit first) {
        pending.push(first);
        while (!pending.isEmpty()) {
            if (seen.size() > MOST_VISITS || healthy > MOST_HEALTHY || escapes(pending.pop())) {
                return List.of();
            }
        }
        return failures;
    }

    /// Runs the rest of a block and queues its successors. Returns whether this path may avoid a reportable
    /// failure.
    private boolean escapes(Visit visit) {
        Block block = visit.block;
        Handles state = visit.state.copy();
        for (Step step : block.steps.subList(visit.position, block.steps.size())) {
            if (state.rulesOut(step)) {
                return false;
            }
            if (step instanceof Step.Use use) {
                Handles.Death death = state.deathOf(use.handle());
                if (death != null) {
                    failures.add(new Finding(Finding.Kind.ERROR, use.site(), death));
                    return death.isExpectedAt(use);
                }
            }
            switch (step) {
                case Step.Query query
                when state.deathOf(query.handle()) != null -> {
                    return true;
                }
                case Step.MayThrow call
                when call.unknown() && repeated == null -> {
                    return true;
                }
                case Step.MayThrow _ when block.recovers && block.handler != null -> follow(block.handler, state);
                default -> state.apply(step);
            }
        }
        for (Block successor : block.successors) {
            if (repeated == null || !successor.equals(repeated.end()) || block.index >= repeated.body().index) {
                follow(successor, state);
            }
        }
        return block.exits || (repeated != null && block.equals(repeated.again()));
    }

    private void follow(Block block, Handles state) {
        Visit visit = new Visit(block, 0, state.restrictedTo(block.live));
        if (seen.add(visit)) {
            healthy += visit.state.hasDead() ? 0 : block.steps.size();
            pending.push(visit);
        }
    }
}

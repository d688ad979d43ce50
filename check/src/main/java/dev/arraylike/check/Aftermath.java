package dev.arraylike.check;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/// Follows every path from one step, to see whether each reaches a use that fails.
final class Aftermath {
    /// A search gives up, and so finds nothing, after this many steps in blocks where no handle is dead,
    private static final int MOST_HEALTHY = 48;

    /// and after this many blocks in all.
    private static final int MOST_VISITS = 20_000;

    private record Visit(Block block, int position, Handles state) {}

    private final Deque<Visit> pending = new ArrayDeque<>();
    private final Set<Visit> seen = new HashSet<>();
    private final List<Finding> failures = new ArrayList<>();
    private int healthy;

    private Aftermath() {}

    /// The uses that fail on the paths from the step at `position`. There are none if any path has a
    /// way out. What died before that step does not count, since a call in between may have been a way out too.
    static List<Finding> of(Block block, int position, Handles before) {
        Aftermath search = new Aftermath();
        search.pending.push(new Visit(block, position, before.withoutDeaths()));
        while (!search.pending.isEmpty()) {
            if (search.seen.size() > MOST_VISITS
                    || search.healthy > MOST_HEALTHY
                    || search.escapes(search.pending.pop())) {
                return List.of();
            }
        }
        return search.failures;
    }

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
                when call.unknown() -> {
                    return true;
                }
                case Step.MayThrow _ when block.recovers && block.handler != null -> follow(block.handler, state);
                default -> state.apply(step);
            }
        }
        block.successors.forEach(successor -> follow(successor, state));
        return block.exits;
    }

    private void follow(Block block, Handles state) {
        Visit visit = new Visit(block, 0, state.restrictedTo(block.live));
        if (seen.add(visit)) {
            healthy += visit.state.hasDead() ? 0 : block.steps.size();
            pending.push(visit);
        }
    }
}

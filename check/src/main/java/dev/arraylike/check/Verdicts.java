package dev.arraylike.check;

import com.sun.source.tree.Tree;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/// Decides which uses of one body are reported.
final class Verdicts {
    private final List<Finding> findings = new ArrayList<>();
    private final Set<Tree> reported = new HashSet<>();

    /// A variable is reported once for each cause, because one fix corrects all its uses.
    private record Mistake(Step.Cause cause, String variable) {}

    private final Set<Mistake> mistakes = new HashSet<>();

    private Verdicts() {}

    static List<Finding> of(Graph graph, boolean maybe) {
        Verdicts verdicts = new Verdicts();
        Dataflow.markLive(graph.blocks());
        Dataflow everyPath = new Dataflow(graph.blocks(), true);
        verdicts.deadOnEveryPath(everyPath);
        everyPath.forEachStep(verdicts::failsOnEveryPath);
        graph.loops().forEach(loop -> verdicts.failsInTheNextTurn(loop, everyPath));
        if (maybe) {
            new Dataflow(graph.blocks(), false).forEachStep(verdicts::deadOnSomePath);
        }
        return verdicts.findings;
    }

    /// Reports the uses and returns of handles that are dead on every path. A use in a `finally` has a step in each
    /// copy of that block, and is reported only if all of them fail.
    private void deadOnEveryPath(Dataflow everyPath) {
        List<Finding> failing = new ArrayList<>();
        Set<Step.Site> passing = new HashSet<>();
        everyPath.forEachStep((block, position, before) -> {
            Step step = block.steps.get(position);
            if (step instanceof Step.Use use) {
                failureOf(use, before, Finding.Kind.ERROR).ifPresentOrElse(failing::add, () -> passing.add(use.site()));
            } else if (step instanceof Step.Return(int handle, Step.Site site, boolean usersObject, boolean inField)) {
                Handles.Death death = before.deathOf(handle);
                // Allow returning a user's object that has closed itself. It may still be useful, for example to tell
                // how much it wrote.
                if (death != null
                        && death.cause().failure() == Failure.CLOSED
                        && (death.borrowed() || !usersObject || death.cause().direct())) {
                    Finding.Kind kind = usersObject && inField ? Finding.Kind.RETURNED_FIELD : Finding.Kind.RETURNED;
                    failing.add(new Finding(kind, site, death));
                }
            }
        });
        failing.stream().filter(finding -> !passing.contains(finding.site())).forEach(this::report);
    }

    /// Starts a search for failing uses at each step that can make one inevitable: a move, a close, a change, or an
    /// assignment that creates an alias.
    private void failsOnEveryPath(Block block, int position, Handles before) {
        boolean decides = switch (block.steps.get(position)) {
            case Step.End end -> end.certain() && !before.victimsOf(end).isEmpty();
            case Step.Assign assign ->
                links(assign) && block.steps.stream().skip(position + 1L).noneMatch(Verdicts::links);
            default -> false;
        };
        if (decides && !block.doubtful) {
            Aftermath.of(block, position, before).forEach(this::report);
        }
    }

    private static boolean links(Step step) {
        return step instanceof Step.Assign assign && assign.source() != Step.UNTRACKED;
    }

    /// Looks for a move or a close that happens in every iteration, and that makes a use in the next iteration
    /// fail.
    private void failsInTheNextTurn(Graph.Loop loop, Dataflow everyPath) {
        Handles state = everyPath.startOf(loop.again());
        if (state != null && state.hasDead() && !loop.again().doubtful) {
            Aftermath.ofNextTurn(loop, state).stream()
                    .filter(finding ->
                            Objects.requireNonNull(finding.death()).cause().failure() != Failure.STALE)
                    .forEach(finding -> report(new Finding(Finding.Kind.NEXT_TURN, finding.site(), finding.death())));
        }
    }

    private void deadOnSomePath(Block block, int position, Handles before) {
        if (block.steps.get(position) instanceof Step.Use use) {
            failureOf(use, before, Finding.Kind.MAYBE).ifPresent(this::report);
        }
    }

    private static Optional<Finding> failureOf(Step.Use use, Handles before, Finding.Kind kind) {
        return Optional.ofNullable(before.deathOf(use.handle()))
                .filter(death -> !death.isExpectedAt(use))
                .map(death -> new Finding(kind, use.site(), death));
    }

    private void report(Finding finding) {
        Step.Site site = finding.site();
        // A field is the same variable whichever object the message names it through.
        String variable = site.subject().replaceFirst("^'.*\\.", "'");
        if (mistakes.add(new Mistake(Objects.requireNonNull(finding.death()).cause(), variable))
                && reported.add(site.tree())) {
            findings.add(finding);
        }
    }
}

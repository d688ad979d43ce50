package dev.arraylike.check;

import com.sun.source.tree.Tree;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/// Decides which uses of one body are reported.
final class Verdicts {
    private final List<Finding> findings = new ArrayList<>();
    private final Set<Tree> reported = new HashSet<>();

    /// A variable is reported once for each cause, since one change of the code puts all its uses right.
    private record Mistake(Step.Cause cause, String subject) {}

    private final Set<Mistake> mistakes = new HashSet<>();

    private Verdicts() {}

    static List<Finding> of(Graph graph, boolean maybe) {
        Verdicts verdicts = new Verdicts();
        Dataflow.markLive(graph.blocks());
        Dataflow everyPath = new Dataflow(graph.blocks(), true);
        verdicts.deadOnEveryPath(everyPath);
        everyPath.forEachStep(verdicts::failsOnEveryPath);
        if (maybe) {
            new Dataflow(graph.blocks(), false).forEachStep(verdicts::deadOnSomePath);
        }
        return verdicts.findings;
    }

    /// A use in a `finally` is several steps, and all of them have to fail.
    private void deadOnEveryPath(Dataflow everyPath) {
        List<Finding> failing = new ArrayList<>();
        Set<Step.Site> passing = new HashSet<>();
        everyPath.forEachStep((block, position, before) -> {
            Step step = block.steps.get(position);
            if (step instanceof Step.Use use) {
                failureOf(use, before, Finding.Kind.ERROR).ifPresentOrElse(failing::add, () -> passing.add(use.site()));
            } else if (step instanceof Step.Return(int handle, Step.Site site)) {
                Handles.Death death = before.deathOf(handle);
                if (death != null && death.borrowed() && death.cause().failure() == Failure.CLOSED) {
                    failing.add(new Finding(Finding.Kind.RETURNED, site, death));
                }
            }
        });
        failing.stream().filter(finding -> !passing.contains(finding.site())).forEach(this::report);
    }

    /// What dooms a use is a move, close or change, or else the alias or borrow that one of them goes on to hit.
    private void failsOnEveryPath(Block block, int position, Handles before) {
        boolean decides = switch (block.steps.get(position)) {
            case Step.End end -> end.certain() && !before.victimsOf(end).isEmpty();
            case Step.Assign assign ->
                links(assign) && block.steps.stream().skip(position + 1L).noneMatch(Verdicts::links);
            default -> false;
        };
        if (decides && !block.unwinding) {
            Aftermath.of(block, position, before).forEach(this::report);
        }
    }

    private static boolean links(Step step) {
        return step instanceof Step.Assign assign && assign.source() != Step.UNTRACKED;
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
        if (mistakes.add(new Mistake(finding.death().cause(), Messages.subject(site))) && reported.add(site.tree())) {
            findings.add(finding);
        }
    }
}

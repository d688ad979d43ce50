package dev.arraylike.check;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TryTree;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;

/// Finds the bodies in a top-level class, and checks each by itself: methods and initialisers, with their lambdas.
final class Bodies {
    private final Source source;
    private final Declarations declarations;
    private final Summaries summaries;
    private final boolean maybe;
    private final List<Finding> findings = new ArrayList<>();

    /// The classes that have been checked. A class that is declared in a `finally` is visited once for each copy of
    /// that block.
    private final Set<Tree> checked = new HashSet<>();

    private Bodies(Source source, Tree topLevel, boolean maybe) {
        this.source = source;
        this.maybe = maybe;
        declarations = new Declarations(source, topLevel);
        summaries = new Summaries(source, declarations);
    }

    /// Generated copies of a prototype are skipped, so that a mistake in the prototype is reported once.
    static List<Finding> findingsIn(Tree type, Source source, boolean maybe) {
        Element element = source.element(type);
        if (element == null
                || Effects.isGenerated(element)
                || !Syntax.contains(type, part -> matters(part, source), _ -> true)) {
            return List.of();
        }
        Bodies bodies = new Bodies(source, type, maybe);
        bodies.checkClass(type, Set.of());
        bodies.findings.addAll(new Leaks(source).in(type));
        return Expectations.without(bodies.findings, type, source);
    }

    /// Whether `part` can move, close or change a container, or create an owner that has to be closed. Most classes
    /// have no such part, and are skipped.
    private static boolean matters(Tree part, Source source) {
        Element callee = switch (part.getKind()) {
            case METHOD_INVOCATION -> source.element(((MethodInvocationTree) part).getMethodSelect());
            case NEW_CLASS, MEMBER_REFERENCE -> source.element(part);
            default -> null;
        };
        if (part instanceof TryTree attempt) {
            return attempt.getResources().stream()
                    .map(resource -> source.effectsOf(source.methodOf(source.type(resource), "close")))
                    .anyMatch(close -> close.library() || close.ends());
        }
        Effects effects = source.effectsOf(callee);
        return effects.ends()
                || (effects.library() && source.type(part) instanceof DeclaredType made && source.isCloseable(made))
                || (effects.library()
                        && callee != null
                        && callee.getSimpleName().contentEquals("close"));
    }

    /// Checks a class. Variables that it captures count as alive.
    private void checkClass(Tree tree, Set<Failure> expected) {
        if (!(tree instanceof ClassTree declared && source.element(tree) instanceof TypeElement type)
                || !checked.add(tree)
                || source.isSuppressed(declared, declared.getModifiers())) {
            return;
        }
        Scene scene = new Scene(source, declarations, summaries, type, this::checkClass);
        for (Tree member : declared.getMembers()) {
            switch (member) {
                case ClassTree _ -> checkClass(member, expected);
                case MethodTree method -> {
                    if (method.getBody() != null && !source.isSuppressed(method, method.getModifiers())) {
                        checkBody(method.getBody(), scene, expected);
                    }
                }
                default -> checkBody(member, scene, expected);
            }
        }
    }

    private void checkBody(Tree tree, Scene scene, Set<Failure> expected) {
        Graph graph = new Graph(expected);
        new Statements(graph, scene).run(tree);
        graph.exit();
        if (graph.blocks().stream().anyMatch(block -> block.steps.stream().anyMatch(Step.End.class::isInstance))) {
            graph.fields().addTo(graph.blocks());
            findings.addAll(Verdicts.of(graph, maybe));
        }
    }
}

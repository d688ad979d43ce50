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

/// Finds the bodies in a class, and checks each by itself: methods and initialisers, with their lambdas.
final class Bodies {
    private final Source source;
    private final boolean maybe;
    private final List<Finding> findings = new ArrayList<>();

    /// A class in a `finally` is met more than once.
    private final Set<Tree> checked = new HashSet<>();

    private Bodies(Source source, boolean maybe) {
        this.source = source;
        this.maybe = maybe;
    }

    static List<Finding> findingsIn(Tree type, Source source, boolean maybe) {
        Bodies bodies = new Bodies(source, maybe);
        bodies.check(type, Set.of());
        return bodies.findings;
    }

    /// Checks a declaration, in which whatever it captures counts as alive.
    void check(Tree tree, Set<Failure> expected) {
        if (!checked.add(tree)) {
            return;
        }
        switch (tree) {
            case ClassTree type -> {
                if (!source.isSuppressed(type, type.getModifiers())) {
                    type.getMembers().forEach(member -> check(member, expected));
                }
            }
            case MethodTree method -> {
                if (method.getBody() != null && !source.isSuppressed(method, method.getModifiers())) {
                    body(method.getBody(), expected);
                }
            }
            default -> body(tree, expected);
        }
    }

    /// Most code has no part of which this is true, and is passed over.
    private boolean mayEndAHandle(Tree part) {
        return switch (part.getKind()) {
            case METHOD_INVOCATION ->
                source.effectsOf(source.element(((MethodInvocationTree) part).getMethodSelect()))
                        .ends();
            case NEW_CLASS, MEMBER_REFERENCE ->
                source.effectsOf(source.element(part)).ends();
            case TRY -> !((TryTree) part).getResources().isEmpty();
            default -> false;
        };
    }

    private void body(Tree tree, Set<Failure> expected) {
        if (!Syntax.contains(tree, this::mayEndAHandle, _ -> true)) {
            return;
        }
        Graph graph = new Graph(expected);
        new Statements(graph, source, this).run(tree);
        graph.exit();
        findings.addAll(Verdicts.of(graph, maybe));
    }
}

package dev.arraylike.check;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TaskEvent;
import com.sun.source.util.TaskListener;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import javax.tools.Diagnostic;

/// Checks each top-level class once javac has analysed it, and reports what it finds.
final class Checker implements TaskListener {
    /// Finds the mistakes in a class.
    interface Analysis {
        List<Finding> findingsIn(Tree type, Source source, boolean maybe);
    }

    private final Trees trees;
    private final Source source;
    private final Analysis analysis;
    private final boolean maybe;
    private final List<String> unknownOptions;
    private boolean failed;

    Checker(JavacTask task, List<String> options, Analysis analysis) {
        this.analysis = analysis;
        trees = Trees.instance(task);
        source = new Source(task);
        maybe = options.contains("maybe");
        unknownOptions = new ArrayList<>(options);
        unknownOptions.removeIf("maybe"::equals);
    }

    @Override
    public void finished(TaskEvent event) {
        if (event.getKind() != TaskEvent.Kind.ANALYZE || event.getTypeElement() == null) {
            return;
        }
        // Read only this class: javac may already have desugared the other classes in the file.
        TreePath type = trees.getPath(event.getTypeElement());
        if (type == null || !(type.getLeaf() instanceof ClassTree)) {
            return;
        }
        source.enter(type);
        for (String option : unknownOptions) {
            print(
                    Diagnostic.Kind.ERROR,
                    "[ownership] ArrayLike has no option '" + option + "'. Its only option is 'maybe'.",
                    type.getLeaf(),
                    type);
        }
        unknownOptions.clear();
        try {
            report(analysis.findingsIn(type.getLeaf(), source, maybe), type);
        } catch (RuntimeException | StackOverflowError | AssertionError | LinkageError failure) {
            if (!failed && !source.isBroken(type.getLeaf())) {
                failed = true;
                String message = "[ownership] The checker failed, and did not check this class: %s\n".formatted(failure)
                        + "The fault is the checker's. The checks at run time still apply.";
                print(Diagnostic.Kind.WARNING, message, type.getLeaf(), type);
            }
        }
    }

    private void report(List<Finding> findings, TreePath type) {
        if (findings.isEmpty() || source.isBroken(type.getLeaf())) {
            return;
        }
        Messages messages = new Messages(trees, type.getCompilationUnit());
        findings.stream()
                .sorted(Comparator.comparingLong(
                        finding -> messages.start(finding.site().tree())))
                .forEach(finding -> print(
                        finding.kind().isError() ? Diagnostic.Kind.ERROR : Diagnostic.Kind.WARNING,
                        messages.of(finding),
                        finding.site().tree(),
                        type));
    }

    private void print(Diagnostic.Kind kind, String message, Tree at, TreePath type) {
        trees.printMessage(kind, message, at, type.getCompilationUnit());
    }
}

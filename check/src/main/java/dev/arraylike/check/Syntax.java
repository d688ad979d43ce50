package dev.arraylike.check;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreeScanner;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/// Questions about the shape of a tree.
final class Syntax {
    private Syntax() {}

    /// Whether `tree` has a part that is `wanted`, looking inside only those that are `opened`.
    static boolean contains(Tree tree, Predicate<Tree> wanted, Predicate<Tree> opened) {
        Deque<Tree> pending = new ArrayDeque<>(List.of(tree));
        while (!pending.isEmpty()) {
            Tree part = pending.pop();
            if (wanted.test(part)) {
                return true;
            } else if (opened.test(part)) {
                forEachChild(part, pending::push);
            }
        }
        return false;
    }

    /// Whether running `tree` can run a part that is `wanted`, not counting lambdas and classes.
    static boolean runs(Tree tree, Predicate<Tree> wanted) {
        return contains(tree, wanted, part -> !(part instanceof LambdaExpressionTree || part instanceof ClassTree));
    }

    /// Visits the direct children, in the order in which they run.
    static void forEachChild(Tree tree, Consumer<Tree> action) {
        tree.accept(
                new TreeScanner<@Nullable Void, @Nullable Void>() {
                    @Override
                    public @Nullable Void scan(@Nullable Tree child, @Nullable Void unused) {
                        if (child != null) {
                            action.accept(child);
                        }
                        return null;
                    }
                },
                null);
    }
}

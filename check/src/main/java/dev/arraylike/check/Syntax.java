package dev.arraylike.check;

import com.sun.source.tree.BlockTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.ParenthesizedTree;
import com.sun.source.tree.ThrowTree;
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

    /// Whether `tree` has a part that passes `wanted`. The search descends only into parts that pass `opened`.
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

    /// Visits `tree` and all that is inside it.
    static void forEachPart(Tree tree, Consumer<Tree> action) {
        contains(
                tree,
                part -> {
                    action.accept(part);
                    return false;
                },
                _ -> true);
    }

    static Tree withoutParentheses(Tree tree) {
        return tree instanceof ParenthesizedTree parenthesized
                ? withoutParentheses(parenthesized.getExpression())
                : tree;
    }

    /// Whether running `tree` can leave it by a jump.
    static boolean mayJump(Tree tree) {
        return runs(tree, part -> switch (part.getKind()) {
            case RETURN, BREAK, CONTINUE, YIELD -> true;
            default -> false;
        });
    }

    /// Whether some of `tree` runs only under a condition.
    static boolean branches(Tree tree) {
        return contains(
                tree,
                part -> switch (part.getKind()) {
                    case IF,
                            SWITCH,
                            SWITCH_EXPRESSION,
                            CONDITIONAL_EXPRESSION,
                            CONDITIONAL_AND,
                            CONDITIONAL_OR,
                            FOR_LOOP,
                            ENHANCED_FOR_LOOP,
                            WHILE_LOOP,
                            CATCH,
                            LAMBDA_EXPRESSION,
                            MEMBER_REFERENCE -> true;
                    default -> false;
                },
                _ -> true);
    }

    static boolean alwaysThrows(BlockTree block) {
        return !block.getStatements().isEmpty()
                && block.getStatements().getLast() instanceof ThrowTree
                && !mayJump(block);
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

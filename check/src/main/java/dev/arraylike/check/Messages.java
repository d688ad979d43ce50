package dev.arraylike.check;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.ParenthesizedTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TypeCastTree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.Trees;
import java.util.List;

/// Words the findings of one source file.
record Messages(Trees trees, CompilationUnitTree file) {
    String of(Finding finding) {
        Step.Site site = finding.site();
        Step.Cause cause = finding.death().cause();
        String subject = subject(site);
        String owner = name(cause.owner(), "an owner");
        if (finding.kind() == Finding.Kind.RETURNED) {
            return "[ownership] %s borrows from %s, and %s closes that before the caller gets it.\n%s"
                    .formatted(subject, owner, event(cause), "Return a copy, with detach() or toVec().");
        }
        boolean maybe = finding.kind() == Finding.Kind.MAYBE;
        if (finding.death().borrowed()) {
            return "[ownership] %s borrows from %s, and %s %s that borrow.\n%s"
                    .formatted(
                            subject,
                            owner,
                            event(cause),
                            maybe ? "may have ended" : "ended",
                            borrowAdvice(site, cause));
        }
        boolean moved = cause.failure() == Failure.MOVED;
        return "[ownership] %s %s %s by %s.\n%s"
                .formatted(
                        subject,
                        maybe ? "may have been" : "was",
                        moved ? "moved" : "closed",
                        event(cause),
                        moved
                                ? "Use the owner that took its elements, or copy them instead."
                                : "Close it later, or copy what you need first.");
    }

    static String subject(Step.Site site) {
        return site.loop() ? "this loop" : name(site.tree(), "this value");
    }

    private static String borrowAdvice(Step.Site site, Step.Cause cause) {
        if (site.loop()) {
            return "Leave the loop after that call, or loop over a copy from toVec().";
        }
        return cause.failure() == Failure.STALE
                ? "Borrow it again after the change, or keep a copy with detach()."
                : "Use it earlier, or keep a copy with detach().";
    }

    private static String name(Tree tree, String otherwise) {
        return switch (tree) {
            case IdentifierTree identifier -> "'" + identifier.getName() + "'";
            case VariableTree variable when !variable.getName().isEmpty() -> "'" + variable.getName() + "'";
            case ParenthesizedTree parenthesized -> name(parenthesized.getExpression(), otherwise);
            case TypeCastTree cast -> name(cast.getExpression(), otherwise);
            default -> otherwise;
        };
    }

    private String event(Step.Cause cause) {
        String what = switch (cause.call()) {
            case MethodInvocationTree call -> callee(call.getMethodSelect()) + arguments(call.getArguments());
            case NewClassTree call -> "new " + call.getIdentifier() + arguments(call.getArguments());
            case MemberReferenceTree reference -> reference.toString();
            default -> "the try";
        };
        return what + " on line " + file.getLineMap().getLineNumber(start(cause.call()));
    }

    long start(Tree tree) {
        return trees.getSourcePositions().getStartPosition(file, tree);
    }

    private static String callee(ExpressionTree select) {
        return select instanceof MemberSelectTree member && !(member.getExpression() instanceof IdentifierTree)
                ? member.getIdentifier().toString()
                : select.toString();
    }

    private static String arguments(List<? extends ExpressionTree> arguments) {
        return arguments.isEmpty() ? "()" : "(...)";
    }
}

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
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import org.jspecify.annotations.Nullable;

/// Writes the diagnostic messages for the findings in one source file.
record Messages(Trees trees, CompilationUnitTree file) {
    private static final Pattern REMOVES = Pattern.compile("(?i).*(remove|delete).*");

    String of(Finding finding) {
        Step.Site site = finding.site();
        Handles.Death death = finding.death();
        if (death == null) {
            return "[ownership] %s is never closed, so its memory stays in use until a garbage collection finds it.\n%s"
                    .formatted(site.subject(), "Declare it in a try-with-resources.");
        }
        return "[ownership] " + what(finding.kind(), site, death) + "\n" + advice(finding.kind(), site, death);
    }

    private String what(Finding.Kind kind, Step.Site site, Handles.Death death) {
        Step.Cause cause = death.cause();
        String borrows =
                site.subject() + " borrows from " + cause.owner() + began(site, death) + ", and " + event(cause);
        String ended = cause.failure() == Failure.MOVED ? "moved" : "closed";
        return switch (kind) {
            case RETURNED, RETURNED_FIELD -> {
                if (death.borrowed()) {
                    yield borrows + " closes that before the caller gets it.";
                }
                yield site.subject().equals(cause.owner())
                        ? "%s is closed by %s before the caller gets it.".formatted(site.subject(), event(cause))
                        : "%s needs %s, and %s closes that before the caller gets it."
                                .formatted(site.subject(), cause.owner(), event(cause));
            }
            case NEXT_TURN ->
                death.borrowed()
                        ? borrows + " ends that borrow, so a second turn of the loop would throw here."
                        : "%s is %s by %s, so a second turn of the loop would throw here."
                                .formatted(site.subject(), ended, event(cause));
            case MAYBE ->
                death.borrowed()
                        ? borrows + " may have ended that borrow."
                        : "%s may have been %s by %s.".formatted(site.subject(), ended, event(cause));
            default ->
                death.borrowed()
                        ? borrows + " ended that borrow."
                        : "%s was %s by %s.".formatted(site.subject(), ended, event(cause));
        };
    }

    /// The line on which the borrow began, unless that is the line of the message.
    private String began(Step.Site site, Handles.Death death) {
        Tree origin = death.origin();
        return origin == null || line(origin) == line(site.tree()) ? "" : " on line " + line(origin);
    }

    private String advice(Finding.Kind kind, Step.Site site, Handles.Death death) {
        Failure failure = death.cause().failure();
        if (kind == Finding.Kind.RETURNED || kind == Finding.Kind.RETURNED_FIELD) {
            if (!death.borrowed() && site.subject().equals(death.cause().owner())) {
                return "Let the caller close it: return it without closing it, or return what move() or share() gives.";
            }
            return "Close it later, in the caller, or return "
                    + (site.detachable() ? "a copy from detach()." : "a copy of what you need.");
        }
        if (failure == Failure.CLOSED) {
            return "Close it later, or copy what you need first.";
        }
        if (site.loop()) {
            return REMOVES.matcher(event(death.cause())).matches()
                    ? "To remove elements in one pass, call retain. Or leave the loop after that call."
                    : "Leave the loop after that call, or loop over a copy from toVec().";
        }
        if (!death.borrowed()) {
            return kind == Finding.Kind.NEXT_TURN
                    ? "Move it once, before the loop, or pass a copy in each turn."
                    : "Use the owner that took its elements, or copy them instead.";
        }
        return (failure == Failure.STALE ? "Borrow it again after the change" : "Use it earlier")
                + (site.detachable() ? ", or keep a copy with detach()." : ".");
    }

    /// What to call the object that `path` leads to from `tree`.
    static String name(Tree tree, List<Element> path, String otherwise) {
        String name = Stream.concat(
                        Stream.ofNullable(spelling(tree)), path.stream().map(Messages::spelling))
                .filter(part -> !part.equals("this"))
                .collect(Collectors.joining("."));
        return name.isEmpty() ? otherwise : "'" + name + "'";
    }

    private static String spelling(Element member) {
        return member.getSimpleName() + (member.getKind() == ElementKind.METHOD ? "()" : "");
    }

    private static @Nullable String spelling(Tree tree) {
        return switch (tree) {
            case IdentifierTree identifier -> identifier.getName().toString();
            case VariableTree variable
            when !variable.getName().isEmpty() -> variable.getName().toString();
            case MemberSelectTree field ->
                field.getExpression() instanceof IdentifierTree
                        ? field.toString()
                        : field.getIdentifier().toString();
            case ParenthesizedTree parenthesized -> spelling(parenthesized.getExpression());
            case TypeCastTree cast -> spelling(cast.getExpression());
            default -> null;
        };
    }

    private long line(Tree tree) {
        return file.getLineMap().getLineNumber(start(tree));
    }

    private String event(Step.Cause cause) {
        String what = switch (cause.call()) {
            case MethodInvocationTree call -> callee(call.getMethodSelect()) + arguments(call.getArguments());
            case NewClassTree call -> "new " + call.getIdentifier() + arguments(call.getArguments());
            case MemberReferenceTree reference -> reference.toString();
            default -> "the try";
        };
        return what + " on line " + line(cause.call());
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

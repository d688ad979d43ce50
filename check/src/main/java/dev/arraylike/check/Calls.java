package dev.arraylike.check;

import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TryTree;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.type.DeclaredType;
import org.jspecify.annotations.Nullable;

/// Adds the [Effects] of calls to a graph.
final class Calls {
    /// The methods of test libraries that run a lambda in order to see it throw.
    private static final Pattern EXPECTS_FAILURE =
            Pattern.compile("(?!.*NotThrow).*(Throw|Fail).*|throws.*|assertThatCode|catch\\w*Exception");

    private record Operand(Tree tree, int handle, Effects.Role role) {}

    private final Graph graph;
    private final Source source;
    private final Expressions expressions;
    private final Statements statements;

    Calls(Graph graph, Source source, Expressions expressions, Statements statements) {
        this.graph = graph;
        this.source = source;
        this.expressions = expressions;
        this.statements = statements;
    }

    /// Adds a call and returns its result. As a condition, it jumps to `ifFalse` when it returns false.
    int invoke(MethodInvocationTree call, @Nullable Block ifFalse) {
        Element method = source.element(call.getMethodSelect());
        Effects effects = source.effectsOf(method);
        List<? extends ExpressionTree> arguments = call.getArguments();
        Operand receiver = call.getMethodSelect() instanceof MemberSelectTree select
                ? operand(select.getExpression(), effects.receiver(), arguments)
                : new Operand(call, Step.UNTRACKED, Effects.Role.NONE);

        List<Operand> operands = new ArrayList<>(List.of(receiver));
        boolean inPlace = effects.special() == Effects.Special.LOOP && isLoopOverBorrow(receiver, arguments);
        if (inPlace) {
            loop(receiver, arguments.getFirst());
        } else if (hasCode(arguments)
                && method != null
                && EXPECTS_FAILURE.matcher(method.getSimpleName()).matches()) {
            graph.within(graph.context().expecting(Failure.ALL), () -> operands.addAll(evaluate(arguments, effects)));
        } else {
            operands.addAll(evaluate(arguments, effects));
        }
        int result = apply(call, effects.known() || inPlace, operands);

        switch (effects.special()) {
            case TRY_PUSH -> tryPush(receiver, call, ifFalse);
            case QUERY -> query(receiver.handle, effects.known(), ifFalse);
            default -> mayBeFalse(ifFalse);
        }
        return effects.special() == Effects.Special.ITERATOR ? borrow(result, receiver.handle, false) : result;
    }

    private void mayBeFalse(@Nullable Block ifFalse) {
        if (ifFalse != null) {
            graph.mayJump(ifFalse);
        }
    }

    /// Only a program that tests the result shows that it expects a push to succeed.
    private void tryPush(Operand receiver, Tree call, @Nullable Block ifFalse) {
        Block refused = ifFalse == null ? new Block() : ifFalse;
        graph.mayJump(refused);
        end(receiver, Failure.STALE, call, ifFalse != null);
        graph.enter(ifFalse == null ? refused : new Block());
    }

    private void query(int handle, boolean isStale, @Nullable Block ifFalse) {
        if (isStale && ifFalse != null) {
            graph.mayJump(ifFalse, new Step.Query(handle, true));
        } else {
            graph.add(new Step.Query(handle, false));
            mayBeFalse(ifFalse);
        }
    }

    int create(NewClassTree creation) {
        Effects effects = source.effectsOf(source.element(creation));
        expressions.value(creation.getEnclosingExpression());
        int result = apply(creation, effects.known(), evaluate(creation.getArguments(), effects));
        expressions.value(creation.getClassBody());
        return result;
    }

    /// Adds the call that a `try` makes on its resource.
    void close(Tree resource, int handle, TryTree attempt) {
        Effects effects = source.effectsOf(resource, "close");
        apply(attempt, effects.known(), List.of(new Operand(resource, handle, effects.receiver())));
    }

    /// Adds the start of a loop over `iterable`, whose `iterator()` has `effects`, and returns the iterator.
    int startLoop(Tree iterable, int handle, Effects effects) {
        if (source.type(iterable) instanceof DeclaredType type && source.isContainer(type)) {
            graph.use(handle, new Step.Site(iterable, false));
        }
        return borrow(Step.UNTRACKED, handle, effects.receiver().lends());
    }

    /// Whether `tree` is a call such as `chunks`, whose elements are borrows themselves.
    boolean lendsElements(ExpressionTree tree) {
        return tree instanceof MethodInvocationTree call
                && source.element(call.getMethodSelect()) instanceof ExecutableElement method
                && source.packageOf(method).equals("dev.arraylike")
                && source.effectsOf(method).receiver().lends()
                && !source.isContainer(method.getReturnType());
    }

    private int apply(Tree call, boolean known, List<Operand> operands) {
        for (Operand operand : operands) {
            if (operand.role.used()) {
                graph.use(operand.handle, new Step.Site(operand.tree, false));
            }
        }
        graph.add(new Step.MayThrow(!known));
        int result = Step.UNTRACKED;
        for (Operand operand : operands) {
            if (operand.role.ending() != null) {
                end(operand, operand.role.ending(), call, true);
            }
        }
        for (Operand operand : operands) {
            if (operand.role.lends()) {
                result = borrow(result, operand.handle, true);
            }
        }
        return result;
    }

    private void end(Operand operand, Failure failure, Tree call, boolean certain) {
        if (operand.handle != Step.UNTRACKED) {
            Step.Cause cause = new Step.Cause(failure, operand.tree, call);
            graph.add(new Step.End(operand.handle, cause, source.isCow(operand.tree), certain));
        }
    }

    /// Makes `result`, or a new handle if there is none yet, borrow from `lender`.
    private int borrow(int result, int lender, boolean direct) {
        if (lender == Step.UNTRACKED) {
            return result;
        }
        int target = result;
        if (target == Step.UNTRACKED) {
            target = graph.newHandle();
            graph.assign(target, Step.UNTRACKED);
        }
        graph.add(new Step.Borrow(target, lender, direct));
        return target;
    }

    private List<Operand> evaluate(List<? extends ExpressionTree> arguments, Effects effects) {
        List<Operand> operands = new ArrayList<>();
        for (int i = 0; i < arguments.size(); i++) {
            operands.add(operand(arguments.get(i), effects.argument(i), arguments.subList(i + 1, arguments.size())));
        }
        return operands;
    }

    /// The operand keeps its value even if one of those evaluated `later` assigns to its variable.
    private Operand operand(Tree tree, Effects.Role role, List<? extends ExpressionTree> later) {
        int handle = expressions.value(tree);
        boolean overwritten = handle != Step.UNTRACKED
                && !role.equals(Effects.Role.NONE)
                && later.stream().anyMatch(argument -> Syntax.runs(argument, AssignmentTree.class::isInstance));
        return new Operand(tree, overwritten ? graph.copy(handle) : handle, role);
    }

    private static boolean hasCode(List<? extends ExpressionTree> arguments) {
        return arguments.stream()
                .anyMatch(argument -> argument instanceof LambdaExpressionTree || argument instanceof NewClassTree);
    }

    private boolean isLoopOverBorrow(Operand receiver, List<? extends ExpressionTree> arguments) {
        return receiver.handle != Step.UNTRACKED
                && arguments.size() == 1
                && (arguments.getFirst() instanceof LambdaExpressionTree
                        || (arguments.getFirst() instanceof MemberReferenceTree reference
                                && reference.getQualifierExpression() instanceof IdentifierTree))
                && (source.effectsOf(receiver.tree, "iterator").receiver().lends()
                        || (receiver.tree instanceof ExpressionTree iterable && lendsElements(iterable)));
    }

    /// Adds a call such as `each` as the loop that it is, with its callback in place.
    private void loop(Operand receiver, ExpressionTree callback) {
        int iterator = startLoop(receiver.tree, receiver.handle, source.effectsOf(receiver.tree, "iterator"));
        Block start = new Block();
        Block end = new Block();
        graph.enter(start);
        graph.use(iterator, new Step.Site(receiver.tree, true));
        graph.mayJump(end);
        if (callback instanceof MemberReferenceTree reference) {
            Effects effects = source.effectsOf(source.element(reference));
            apply(
                    reference,
                    effects.known(),
                    List.of(operand(reference.getQualifierExpression(), effects.receiver(), List.of())));
        } else {
            statements.callBack((LambdaExpressionTree) callback);
        }
        graph.jump(start);
        graph.enter(end);
    }
}

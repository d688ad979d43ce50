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
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.type.DeclaredType;
import org.jspecify.annotations.Nullable;

/// Adds calls to a graph: their operands in the order of evaluation, and then what each does.
final class Calls {
    private static final Pattern SIMPLE_STAGE = Pattern.compile("filter|map(To\\w+)?");

    private final Graph graph;
    private final Scene scene;
    private final Source source;
    private final Transfers transfers;
    private final Expressions expressions;
    private final Statements statements;

    Calls(Graph graph, Scene scene, Expressions expressions, Statements statements) {
        this.graph = graph;
        this.scene = scene;
        this.expressions = expressions;
        this.statements = statements;
        source = scene.source();
        transfers = new Transfers(graph, scene);
    }

    /// Adds a call and returns its result. As a condition, it jumps to `ifFalse` when it returns false.
    int invoke(MethodInvocationTree call, @Nullable Block ifFalse) {
        ExpressionTree target = receiverOf(call);
        Element declared = source.element(call.getMethodSelect());
        Element method = target == null ? declared : scene.resolve(declared, target);
        Effects effects = scene.effectsOf(method);
        List<? extends ExpressionTree> arguments = call.getArguments();
        Operand receiver = target != null
                ? operand(target, effects.receiver(), arguments)
                : new Operand(call, expressions.holderOf(method), Effects.Role.NONE);
        List<Operand> operands = new ArrayList<>(List.of(receiver));
        boolean inPlace = effects.special() == Effects.Special.LOOP && isLoopOverBorrow(receiver, arguments);
        if (inPlace) {
            loop(receiver, arguments.getFirst());
        } else if (Expectations.runsCodeThatShouldFail(call, source)) {
            graph.within(graph.context().expecting(Failure.ALL), () -> operands.addAll(evaluate(arguments, effects)));
        } else {
            operands.addAll(evaluate(arguments, effects));
        }
        // Ignore the summary of this(…) or super(…). It describes the new object, which is not this call's result.
        Summary summary = method != null && method.getKind() == ElementKind.METHOD
                ? scene.summaries().of(method, target == null ? null : source.type(target))
                : Summary.NONE;
        int result = transfers.apply(call, effects.known() || inPlace, summary, operands);
        switch (effects.special()) {
            case TRY_PUSH -> tryPush(receiver, call, ifFalse);
            case QUERY -> query(receiver.handle(), effects.known(), ifFalse);
            default -> mayBeFalse(ifFalse);
        }
        return switch (effects.special()) {
            case ITERATOR, STAGE -> transfers.borrow(result, receiver.handle(), false, call);
            case STREAM -> transfers.borrow(result, receiver.handle(), iteratorLends(receiver.tree()), call);
            default -> result;
        };
    }

    private static @Nullable ExpressionTree receiverOf(MethodInvocationTree call) {
        return call.getMethodSelect() instanceof MemberSelectTree select ? select.getExpression() : null;
    }

    private void mayBeFalse(@Nullable Block ifFalse) {
        if (ifFalse != null) {
            graph.mayJump(ifFalse);
        }
    }

    /// A `tryPush` that fails ends no borrow. So the checker assumes success only on the branch where the result is
    /// true.
    private void tryPush(Operand receiver, Tree call, @Nullable Block ifFalse) {
        Block refused = ifFalse == null ? new Block() : ifFalse;
        graph.mayJump(refused);
        transfers.end(receiver, Failure.STALE, call, ifFalse != null);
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
        Element constructor = source.element(creation);
        Effects effects = scene.effectsOf(constructor);
        expressions.value(creation.getEnclosingExpression());
        List<Operand> operands = new ArrayList<>(List.of(new Operand(creation, Step.UNTRACKED, Effects.Role.NONE)));
        operands.addAll(evaluate(creation.getArguments(), effects));
        Summary summary = creation.getClassBody() == null ? scene.summaries().of(constructor, null) : Summary.NONE;
        int result = transfers.apply(creation, effects.known(), summary, operands);
        expressions.value(creation.getClassBody());
        return result;
    }

    /// Adds a method reference that is not called here, and returns its handle.
    int refer(MemberReferenceTree reference) {
        int receiver = expressions.value(reference.getQualifierExpression());
        Effects effects = scene.effectsOf(source.element(reference));
        boolean uses = receiver != Step.UNTRACKED
                && effects.library()
                && effects.receiver().used()
                && !source.isOfUsersClass(reference.getQualifierExpression());
        return graph.capturing(uses ? List.of(receiver) : List.of());
    }

    /// Adds the expression of a `return`, and returns its handle. A cow stops borrowing once it copies its
    /// elements. So a cow counts as a borrow only if `borrowed` creates it in the `return` itself.
    int returned(@Nullable ExpressionTree result) {
        if (result instanceof MethodInvocationTree call
                && source.isCow(call)
                && source.element(call.getMethodSelect()) instanceof ExecutableElement method
                && method.getSimpleName().contentEquals("borrowed")
                && source.effectsOf(method).library()) {
            Operand slice = operand(call.getArguments().getFirst(), new Effects.Role(true, null, true), List.of());
            return transfers.apply(call, true, Summary.NONE, List.of(slice));
        }
        return expressions.value(result);
    }

    /// Adds the call that a `try` makes on its resource.
    void close(Tree resource, int handle, TryTree attempt) {
        Element method = scene.methodOf(resource, "close");
        Effects effects = scene.effectsOf(method);
        transfers.apply(
                attempt,
                effects.known(),
                scene.summaries().of(method, source.type(resource)),
                List.of(new Operand(resource, handle, effects.receiver())));
    }

    /// Adds the start of a loop over `iterable`, and returns the iterator.
    int startLoop(Tree iterable, int handle) {
        if (source.type(iterable) instanceof DeclaredType type
                && source.isContainer(type)
                && !source.isOfUsersClass(iterable)) {
            graph.use(handle, scene.site(iterable, List.of()));
        }
        boolean lends = iteratorLends(iterable);
        return lends || !source.isOfUsersClass(iterable)
                ? transfers.borrow(Step.UNTRACKED, handle, lends, iterable)
                : Step.UNTRACKED;
    }

    private boolean iteratorLends(Tree iterable) {
        return scene.effectsOf(scene.methodOf(iterable, "iterator")).receiver().lends();
    }

    /// Whether `tree` is a call such as `chunks`, whose elements are borrows themselves.
    boolean lendsElements(Tree tree) {
        return tree instanceof MethodInvocationTree call
                && source.element(call.getMethodSelect()) instanceof ExecutableElement method
                && source.packageOf(method).equals("dev.arraylike")
                && source.effectsOf(method).receiver().lends()
                && method.getReturnType() instanceof DeclaredType returned
                && returned.asElement().getSimpleName().contentEquals("Iterable");
    }

    private List<Operand> evaluate(List<? extends ExpressionTree> arguments, Effects effects) {
        List<Operand> operands = new ArrayList<>();
        for (int i = 0; i < arguments.size(); i++) {
            operands.add(operand(arguments.get(i), effects.argument(i), arguments.subList(i + 1, arguments.size())));
        }
        return operands;
    }

    /// Evaluates an operand. If one of the `later` arguments contains an assignment, the operand gets a handle of
    /// its own, so that it keeps its value when its variable is overwritten.
    private Operand operand(Tree tree, Effects.Role role, List<? extends ExpressionTree> later) {
        int handle = expressions.value(tree);
        boolean overwritten = handle != Step.UNTRACKED
                && later.stream().anyMatch(argument -> Syntax.runs(argument, AssignmentTree.class::isInstance));
        return new Operand(tree, overwritten ? graph.copy(handle) : handle, role);
    }

    private boolean isLoopOverBorrow(Operand receiver, List<? extends ExpressionTree> arguments) {
        return receiver.handle() != Step.UNTRACKED
                && arguments.size() == 1
                && (arguments.getFirst() instanceof LambdaExpressionTree
                        || (arguments.getFirst() instanceof MemberReferenceTree reference
                                && (reference.getQualifierExpression() instanceof IdentifierTree
                                        || reference.getQualifierExpression() instanceof MemberSelectTree)))
                && (iteratorLends(receiver.tree())
                        || lendsElements(receiver.tree())
                        || isStreamInStep(receiver.tree()));
    }

    /// Whether `tree` is a stream that checks its borrow after each element reaches the terminal operation. That
    /// does not hold after a stage such as `sorted`, which reads all the elements first.
    private boolean isStreamInStep(@Nullable Tree tree) {
        if (!(tree instanceof MethodInvocationTree call
                && source.element(call.getMethodSelect()) instanceof ExecutableElement method)) {
            return false;
        }
        return switch (source.effectsOf(method).special()) {
            case STREAM -> true;
            case STAGE -> SIMPLE_STAGE.matcher(method.getSimpleName()).matches() && isStreamInStep(receiverOf(call));
            default -> false;
        };
    }

    /// Adds a call such as `each` as a loop, with its callback inlined as the body.
    private void loop(Operand receiver, ExpressionTree callback) {
        int iterator = startLoop(receiver.tree(), receiver.handle());
        Block start = new Block();
        Block body = new Block();
        Block end = new Block();
        graph.enter(start);
        graph.use(iterator, Step.Site.ofLoop(receiver.tree()));
        graph.mayJump(end);
        graph.enter(body);
        if (callback instanceof MemberReferenceTree reference) {
            ExpressionTree target = reference.getQualifierExpression();
            Element method = scene.resolve(source.element(reference), target);
            Effects effects = scene.effectsOf(method);
            // In Type::method, the element is the receiver, and the qualifier has no handle.
            Summary summary = reference.getMode() == MemberReferenceTree.ReferenceMode.INVOKE
                    ? scene.summaries().of(method, source.type(target))
                    : Summary.NONE;
            transfers.apply(
                    reference, effects.known(), summary, List.of(operand(target, effects.receiver(), List.of())));
        } else {
            statements.callBack((LambdaExpressionTree) callback);
        }
        graph.repeat(start, body, end);
    }
}

package dev.arraylike.check;

import com.sun.source.tree.AssertTree;
import com.sun.source.tree.BlockTree;
import com.sun.source.tree.BreakTree;
import com.sun.source.tree.CaseLabelTree;
import com.sun.source.tree.CaseTree;
import com.sun.source.tree.CatchTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.ContinueTree;
import com.sun.source.tree.DefaultCaseLabelTree;
import com.sun.source.tree.DoWhileLoopTree;
import com.sun.source.tree.EnhancedForLoopTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.ForLoopTree;
import com.sun.source.tree.IfTree;
import com.sun.source.tree.LabeledStatementTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.PatternCaseLabelTree;
import com.sun.source.tree.ReturnTree;
import com.sun.source.tree.StatementTree;
import com.sun.source.tree.SwitchExpressionTree;
import com.sun.source.tree.SwitchTree;
import com.sun.source.tree.ThrowTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TryTree;
import com.sun.source.tree.VariableTree;
import com.sun.source.tree.WhileLoopTree;
import com.sun.source.tree.YieldTree;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import javax.lang.model.element.Element;
import javax.lang.model.type.ArrayType;
import org.jspecify.annotations.Nullable;

/// Adds the control flow of statements to a graph.
final class Statements {
    private final Graph graph;
    private final Source source;
    private final Scene scene;
    private final Jumps jumps;
    private final Calls calls;
    private final Expressions expressions;

    Statements(Graph graph, Scene scene) {
        this.graph = graph;
        this.scene = scene;
        source = scene.source();
        jumps = new Jumps(graph);
        expressions = new Expressions(graph, scene, this);
        calls = expressions.calls();
    }

    /// Adds the body of a method, and assigns its return value to `result`. The graph continues from its normal
    /// return.
    void runMethod(Tree body, int result) {
        Block end = new Block();
        jumps.inside(new Jumps.Callback(end, result), () -> run(body));
        graph.enter(end);
    }

    /// Adds a statement, or an expression whose value is dropped.
    void run(@Nullable Tree tree) {
        switch (tree) {
            case null -> {}
            case ExpressionTree expression -> expressions.value(expression);
            case VariableTree variable -> declare(variable);
            case ClassTree type ->
                scene.checkClass().accept(type, graph.context().expected());
            case IfTree choice ->
                expressions.choose(
                        choice.getCondition(),
                        () -> run(choice.getThenStatement()),
                        () -> run(choice.getElseStatement()));
            case WhileLoopTree loop ->
                loop(end -> expressions.require(loop.getCondition(), end), loop.getStatement(), _ -> {});
            case DoWhileLoopTree loop ->
                loop(_ -> {}, loop.getStatement(), end -> expressions.require(loop.getCondition(), end));
            case ForLoopTree loop -> {
                loop.getInitializer().forEach(this::run);
                loop(
                        end -> expressions.require(loop.getCondition(), end),
                        loop.getStatement(),
                        _ -> loop.getUpdate().forEach(this::run));
            }
            case EnhancedForLoopTree loop -> forEach(loop);
            case LabeledStatementTree labelled -> {
                Block end = new Block();
                jumps.inside(new Jumps.Breakable(labelled.getLabel(), end, null), () -> run(labelled.getStatement()));
                graph.enter(end);
            }
            case SwitchTree choice -> {
                Block end = new Block();
                int selector = expressions.value(choice.getExpression());
                jumps.inside(
                        new Jumps.Breakable(null, end, null), () -> cases(selector, choice.getCases(), end, false));
            }
            case TryTree attempt -> attempt(attempt);
            case BreakTree jump -> jumps.breakTo(jump.getLabel());
            case ContinueTree jump -> jumps.continueTo(jump.getLabel());
            case YieldTree jump -> jumps.yieldValue(expressions.value(jump.getValue()));
            case ReturnTree jump -> {
                ExpressionTree result = jump.getExpression();
                Tree shown = result == null ? jump : result;
                jumps.returnValue(
                        calls.returned(result),
                        scene.site(shown, List.of()),
                        scene.source().isOfUsersClass(shown));
            }
            case ThrowTree jump -> {
                run(jump.getExpression());
                graph.raise();
            }
            case AssertTree assertion -> {
                Block end = new Block();
                graph.mayJump(end); // Assertions may be off.
                expressions.choose(assertion.getCondition(), () -> {}, () -> {
                    run(assertion.getDetail());
                    graph.raise();
                });
                graph.enter(end);
            }
            default -> Syntax.forEachChild(tree, this::run);
        }
    }

    int switchValue(SwitchExpressionTree choice) {
        Block end = new Block();
        int selector = expressions.value(choice.getExpression());
        int result = graph.newHandle();
        jumps.inside(new Jumps.Yielding(end, result), () -> cases(selector, choice.getCases(), end, true));
        return result;
    }

    /// Adds the body of a lambda as if it were inlined at this point.
    void callBack(LambdaExpressionTree lambda) {
        lambda.getParameters().forEach(this::declare);
        runMethod(lambda.getBody(), Step.UNTRACKED);
    }

    private int declare(VariableTree variable) {
        Element declared = source.element(variable);
        int handle = scene.declarations().isMock(declared) ? Step.UNTRACKED : graph.handleOf(declared);
        Runnable initialise = () -> graph.assign(handle, expressions.value(variable.getInitializer()));
        if (source.isSuppressed(variable, variable.getModifiers())) {
            graph.within(graph.context().expecting(Failure.ALL), initialise);
        } else {
            initialise.run();
        }
        return handle;
    }

    /// `before` and `after` run around the body in each turn, and are given the block that follows the loop.
    private void loop(Consumer<Block> before, StatementTree body, Consumer<Block> after) {
        Block start = new Block();
        Block turn = new Block();
        Block next = new Block();
        Block end = new Block();
        graph.enter(start);
        before.accept(end);
        graph.enter(turn);
        jumps.inside(new Jumps.Breakable(null, end, next), () -> run(body));
        graph.enter(next);
        after.accept(end);
        graph.repeat(start, turn, end);
    }

    private void forEach(EnhancedForLoopTree loop) {
        ExpressionTree iterable = loop.getExpression();
        boolean lendsElements = calls.lendsElements(iterable);
        Effects effects = scene.effectsOf(scene.methodOf(iterable, "iterator"));
        boolean known = effects.known() || lendsElements || source.type(iterable) instanceof ArrayType;
        int iterator = calls.startLoop(iterable, expressions.value(iterable));
        loop(
                end -> {
                    graph.use(iterator, Step.Site.ofLoop(iterable));
                    graph.add(new Step.MayThrow(!known));
                    graph.mayJump(end);
                    int element = declare(loop.getVariable());
                    if (lendsElements && iterator != Step.UNTRACKED && element != Step.UNTRACKED) {
                        graph.add(new Step.Borrow(element, iterator, false, iterable));
                    }
                },
                loop.getStatement(),
                _ -> {});
    }

    private void cases(int selected, List<? extends CaseTree> cases, Block end, boolean yields) {
        int selector = graph.copy(selected);
        List<Block> starts = new ArrayList<>();
        boolean exhaustive = yields;
        for (CaseTree option : cases) {
            Block next = new Block();
            graph.mayJump(next);
            for (CaseLabelTree label : option.getLabels()) {
                exhaustive |= label instanceof DefaultCaseLabelTree || label instanceof PatternCaseLabelTree;
                if (label instanceof PatternCaseLabelTree pattern) {
                    expressions.bind(pattern.getPattern(), selector);
                }
            }
            expressions.require(option.getGuard(), next);
            starts.add(new Block());
            graph.jump(starts.getLast());
            graph.enter(next);
        }
        graph.jump(exhaustive ? new Block[0] : new Block[] {end});
        for (int i = 0; i < cases.size(); i++) {
            graph.enter(starts.get(i));
            caseBody(cases.get(i), end, yields);
        }
        graph.enter(end);
    }

    private void caseBody(CaseTree option, Block end, boolean yields) {
        if (option.getCaseKind() == CaseTree.CaseKind.STATEMENT) {
            option.getStatements().forEach(this::run);
        } else if (yields && option.getBody() instanceof ExpressionTree value) {
            jumps.yieldValue(expressions.value(value));
        } else {
            run(option.getBody());
            graph.jump(end);
        }
    }

    private void attempt(TryTree attempt) {
        BlockTree cleanup = attempt.getFinallyBlock();
        if (cleanup == null) {
            withCatches(attempt);
            return;
        }
        // The graph has a copy of the finally block for each way out of the try. If the block branches, a line may run
        // in only some copies: `if (!success)` runs only after an exception. So the copies are doubtful.
        Runnable copy = () -> graph.within(graph.context().doubtfulIf(Syntax.branches(cleanup)), () -> run(cleanup));
        jumps.withCleanup(() -> withCatches(attempt), copy, Syntax.mayJump(cleanup));
    }

    private void withCatches(TryTree attempt) {
        if (attempt.getCatches().isEmpty()) {
            withResources(attempt, 0);
            return;
        }
        Block thrown = new Block();
        Block end = new Block();
        Graph.Context inner = graph.context();
        for (CatchTree clause : attempt.getCatches()) {
            boolean goesOn = !Syntax.alwaysThrows(clause.getBlock());
            inner = inner.handledBy(thrown, goesOn && source.catchesUnchecked(clause))
                    .expecting(goesOn || source.namesAFailure(clause) ? source.caughtBy(clause) : Set.of())
                    .doubtfulIf(goesOn && source.catchesRefusal(clause));
        }
        graph.within(inner, () -> withResources(attempt, 0));
        graph.jump(end);
        graph.enter(thrown);
        for (CatchTree clause : attempt.getCatches()) {
            Block next = new Block();
            graph.mayJump(next);
            declare(clause.getParameter());
            run(clause.getBlock());
            graph.jump(end);
            graph.enter(next);
        }
        graph.raise();
        graph.enter(end);
    }

    private void withResources(TryTree attempt, int first) {
        if (first == attempt.getResources().size()) {
            run(attempt.getBlock());
            return;
        }
        Tree resource = attempt.getResources().get(first);
        int handle = resource instanceof VariableTree variable ? declare(variable) : expressions.value(resource);
        jumps.withCleanup(() -> withResources(attempt, first + 1), () -> calls.close(resource, handle, attempt), false);
    }
}

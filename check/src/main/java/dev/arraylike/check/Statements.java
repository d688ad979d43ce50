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
import java.util.function.Consumer;
import javax.lang.model.type.ArrayType;
import org.jspecify.annotations.Nullable;

/// Adds the control flow of statements to a graph.
final class Statements {
    private final Graph graph;
    private final Source source;
    private final Bodies bodies;
    private final Jumps jumps;
    private final Calls calls;
    private final Expressions expressions;

    Statements(Graph graph, Source source, Bodies bodies) {
        this.graph = graph;
        this.source = source;
        this.bodies = bodies;
        jumps = new Jumps(graph);
        expressions = new Expressions(graph, source, bodies, this);
        calls = expressions.calls();
    }

    /// Adds a statement, or an expression whose value is dropped.
    void run(@Nullable Tree tree) {
        switch (tree) {
            case null -> {}
            case ExpressionTree expression -> expressions.value(expression);
            case VariableTree variable -> declare(variable);
            case ClassTree type -> bodies.check(type, graph.context().expected());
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
                jumps.returnValue(expressions.value(result), new Step.Site(result == null ? jump : result, false));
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

    /// Adds one call of a lambda, in place.
    void callBack(LambdaExpressionTree lambda) {
        Block end = new Block();
        lambda.getParameters().forEach(this::declare);
        jumps.inside(new Jumps.Callback(end), () -> run(lambda.getBody()));
        graph.enter(end);
    }

    private int declare(VariableTree variable) {
        int handle = graph.handleOf(source.element(variable));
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
        Block next = new Block();
        Block end = new Block();
        graph.enter(start);
        before.accept(end);
        jumps.inside(new Jumps.Breakable(null, end, next), () -> run(body));
        graph.enter(next);
        after.accept(end);
        graph.jump(start);
        graph.enter(end);
    }

    private void forEach(EnhancedForLoopTree loop) {
        ExpressionTree iterable = loop.getExpression();
        boolean lendsElements = calls.lendsElements(iterable);
        Effects effects = source.effectsOf(iterable, "iterator");
        boolean known = effects.known() || lendsElements || source.type(iterable) instanceof ArrayType;
        int iterator = calls.startLoop(iterable, expressions.value(iterable), effects);
        loop(
                end -> {
                    graph.use(iterator, new Step.Site(iterable, true));
                    graph.add(new Step.MayThrow(!known));
                    graph.mayJump(end);
                    int element = declare(loop.getVariable());
                    if (lendsElements && iterator != Step.UNTRACKED && element != Step.UNTRACKED) {
                        graph.add(new Step.Borrow(element, iterator, false));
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
        boolean swallows = Syntax.runs(cleanup, part -> switch (part.getKind()) {
            case RETURN, BREAK, CONTINUE, YIELD -> true;
            default -> false;
        });
        jumps.withCleanup(() -> withCatches(attempt), () -> run(cleanup), swallows);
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
            inner = inner.handledBy(thrown, source.catchesUnchecked(clause)).expecting(source.caughtBy(clause));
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

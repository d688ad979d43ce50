package dev.arraylike.check;

import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.BindingPatternTree;
import com.sun.source.tree.CompoundAssignmentTree;
import com.sun.source.tree.ConditionalExpressionTree;
import com.sun.source.tree.DeconstructionPatternTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.InstanceOfTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.ParenthesizedTree;
import com.sun.source.tree.SwitchExpressionTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TypeCastTree;
import com.sun.source.tree.UnaryTree;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import org.jspecify.annotations.Nullable;

/// Adds expressions to a graph, in the order of their evaluation.
final class Expressions {
    private final Graph graph;
    private final Source source;
    private final Scene scene;
    private final Statements statements;
    private final Calls calls;

    Expressions(Graph graph, Scene scene, Statements statements) {
        this.graph = graph;
        this.scene = scene;
        this.statements = statements;
        source = scene.source();
        calls = new Calls(graph, scene, this, statements);
    }

    Calls calls() {
        return calls;
    }

    /// Adds `tree`, and returns the handle of its value.
    int value(@Nullable Tree tree) {
        return switch (tree) {
            case null -> Step.UNTRACKED;
            case IdentifierTree identifier -> variable(source.element(identifier), null);
            case MemberSelectTree select -> mayThrow(variable(source.element(select), select.getExpression()));
            case LambdaExpressionTree lambda -> graph.defer(() -> new Statements(graph, scene).run(lambda.getBody()));
            case MemberReferenceTree reference -> calls.refer(reference);
            case ParenthesizedTree parenthesized -> value(parenthesized.getExpression());
            case TypeCastTree cast -> mayThrow(value(cast.getExpression()));
            case AssignmentTree assignment ->
                assign(value(assignment.getVariable()), value(assignment.getExpression()));
            case MethodInvocationTree call -> calls.invoke(call, null);
            case NewClassTree creation -> calls.create(creation);
            case SwitchExpressionTree choice -> statements.switchValue(choice);
            case ConditionalExpressionTree choice -> {
                int result = graph.newHandle();
                choose(
                        choice.getCondition(),
                        () -> graph.assign(result, value(choice.getTrueExpression())),
                        () -> graph.assign(result, value(choice.getFalseExpression())));
                yield result;
            }
            default -> {
                untracked(tree);
                yield Step.UNTRACKED;
            }
        };
    }

    /// The handle of a local variable, of `this`, or of a final field, which may have a `qualifier`.
    private int variable(@Nullable Element element, @Nullable ExpressionTree qualifier) {
        int object = value(qualifier);
        if (element == null || scene.declarations().isMock(element)) {
            return Step.UNTRACKED;
        } else if (!element.getKind().isField()) {
            return graph.handleOf(element);
        } else if (Set.of("this", "super").contains(element.getSimpleName().toString())) {
            Element named = qualifier == null ? null : source.element(qualifier);
            return graph.fields()
                    .self(named instanceof TypeElement outer && outer.getKind().isClass() ? outer : scene.type());
        } else if (!Fields.isFollowed(element)) {
            return Step.UNTRACKED;
        }
        boolean isStatic = element.getModifiers().contains(Modifier.STATIC);
        return graph.fields()
                .of(isStatic ? graph.fields().statics() : qualifier == null ? holderOf(element) : object, element);
    }

    /// The handle of the `this` that an unqualified member belongs to.
    int holderOf(@Nullable Element member) {
        return member == null ? Step.UNTRACKED : graph.fields().self(scene.holderOf(member));
    }

    private void untracked(Tree tree) {
        switch (tree.getKind()) {
            case CLASS -> scene.checkClass().accept(tree, graph.context().expected());
            case CONDITIONAL_AND, CONDITIONAL_OR -> choose((ExpressionTree) tree, () -> {}, () -> {});
            case INSTANCE_OF ->
                bind(((InstanceOfTree) tree).getPattern(), value(((InstanceOfTree) tree).getExpression()));
            case PLUS_ASSIGNMENT, AND_ASSIGNMENT, OR_ASSIGNMENT, XOR_ASSIGNMENT -> { // Of a string, or of a boolean.
                int variable = value(((CompoundAssignmentTree) tree).getVariable());
                value(((CompoundAssignmentTree) tree).getExpression());
                graph.assign(variable, Step.UNTRACKED);
            }
            case ARRAY_ACCESS, NEW_ARRAY, DIVIDE, REMAINDER, DIVIDE_ASSIGNMENT, REMAINDER_ASSIGNMENT -> {
                Syntax.forEachChild(tree, this::value);
                mayThrow(Step.UNTRACKED);
            }
            default -> Syntax.forEachChild(tree, this::value);
        }
    }

    void choose(ExpressionTree condition, Runnable ifTrue, Runnable ifFalse) {
        Block otherwise = new Block();
        Block end = new Block();
        require(condition, otherwise);
        ifTrue.run();
        graph.jump(end);
        graph.enter(otherwise);
        ifFalse.run();
        graph.enter(end);
    }

    /// Falls through if `condition` is true or absent, and jumps to `otherwise` if it is false.
    void require(@Nullable ExpressionTree condition, Block otherwise) {
        switch (condition) {
            case null -> {}
            case ParenthesizedTree parenthesized -> require(parenthesized.getExpression(), otherwise);
            case UnaryTree not
            when not.getKind() == Tree.Kind.LOGICAL_COMPLEMENT -> {
                Block holds = new Block();
                require(not.getExpression(), holds);
                graph.jump(otherwise);
                graph.enter(holds);
            }
            case BinaryTree and
            when and.getKind() == Tree.Kind.CONDITIONAL_AND -> {
                require(and.getLeftOperand(), otherwise);
                require(and.getRightOperand(), otherwise);
            }
            case BinaryTree or
            when or.getKind() == Tree.Kind.CONDITIONAL_OR ->
                choose(or.getLeftOperand(), () -> {}, () -> require(or.getRightOperand(), otherwise));
            case MethodInvocationTree call -> calls.invoke(call, otherwise);
            default -> {
                int tested = value(condition);
                if (constant(condition) instanceof Boolean holds) {
                    if (!holds) {
                        graph.jump(otherwise);
                    }
                } else if (tested != Step.UNTRACKED && condition instanceof IdentifierTree) {
                    graph.mayJump(otherwise, new Step.Assume(tested, false));
                    graph.add(new Step.Assume(tested, true));
                } else {
                    graph.mayJump(otherwise);
                }
            }
        }
    }

    /// Gives the variables of a pattern their values. Those inside a record's pattern are not followed.
    void bind(@Nullable Tree pattern, int value) {
        if (pattern instanceof BindingPatternTree binding) {
            graph.assign(graph.handleOf(source.element(binding.getVariable())), value);
        } else if (pattern instanceof DeconstructionPatternTree components) {
            components.getNestedPatterns().forEach(nested -> bind(nested, Step.UNTRACKED));
        }
    }

    private @Nullable Object constant(ExpressionTree tree) {
        if (tree instanceof LiteralTree literal) {
            return literal.getValue();
        }
        return source.element(tree) instanceof VariableElement variable ? variable.getConstantValue() : null;
    }

    private int assign(int variable, int value) {
        graph.assign(variable, value);
        return value;
    }

    private int mayThrow(int value) {
        if (graph.context().recovers()) {
            graph.add(new Step.MayThrow(false));
        }
        return value;
    }
}

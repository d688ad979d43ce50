package dev.arraylike.check;

import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.Tree;
import dev.arraylike.check.Summary.Place;
import java.util.List;
import java.util.Objects;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/// Adds to a graph what one call does to its operands: by its [Effects], and by its [Summary].
final class Transfers {
    private final Graph graph;
    private final Scene scene;

    Transfers(Graph graph, Scene scene) {
        this.graph = graph;
        this.scene = scene;
    }

    /// Returns the handle of the result. `operands` start with the receiver.
    int apply(Tree call, boolean known, Summary summary, List<Operand> operands) {
        for (Operand operand : operands) {
            if (operand.role().used() && isUsedByItsRole(operand)) {
                graph.use(operand.handle(), scene.site(operand.tree(), List.of()));
            }
        }
        for (Place place : summary.uses()) {
            graph.use(
                    handleOf(place, operands, Step.UNTRACKED), scene.site(treeOf(place, call, operands), place.path()));
        }
        if (mayBeAGuard(call)) {
            operands.stream()
                    .filter(operand -> operand.handle() != Step.UNTRACKED)
                    .forEach(operand -> graph.add(new Step.Query(operand.handle(), false)));
        }
        graph.add(new Step.MayThrow(!known && !summary.known()));
        for (Operand operand : operands) {
            if (operand.role().ending() != null) {
                end(operand, operand.role().ending(), call, true);
            }
        }
        for (Summary.Ending ending : summary.endings()) {
            Place place = ending.place();
            String owner = Messages.name(treeOf(place, call, operands), place.path(), "an owner");
            end(
                    handleOf(place, operands, Step.UNTRACKED),
                    new Step.Cause(ending.failure(), owner, call, false),
                    ending.keepsBorrows(),
                    true);
        }
        int result = resultOf(call, summary, operands);
        for (Operand operand : operands) {
            if (operand.role().lends()) {
                result = borrow(result, operand.handle(), true, call);
            }
        }
        return result;
    }

    /// Whether `call` invokes a user's method that returns a `boolean`, and so may hide a test such as `isStale()`.
    private boolean mayBeAGuard(Tree call) {
        return call instanceof MethodInvocationTree invocation
                && scene.source().element(invocation.getMethodSelect()) instanceof ExecutableElement method
                && method.getReturnType().getKind() == TypeKind.BOOLEAN
                && !scene.effectsOf(method).library()
                && !scene.source().packageOf(method).startsWith("java.");
    }

    /// Calling a method of a user's class is not a use, because the method may touch nothing that is dead. Calling
    /// a lambda is a use of what it captures.
    private boolean isUsedByItsRole(Operand operand) {
        TypeMirror type = scene.source().type(operand.tree());
        return operand.handle() != Step.UNTRACKED
                && type != null
                && (!scene.source().isOfUsersClass(operand.tree())
                        || scene.source().isFunction(type));
    }

    void end(Operand operand, Failure failure, Tree call, boolean certain) {
        if (operand.handle() != Step.UNTRACKED) {
            String owner = Messages.name(operand.tree(), List.of(), "an owner");
            end(
                    operand.handle(),
                    new Step.Cause(failure, owner, call, !scene.source().isOfUsersClass(operand.tree())),
                    scene.source().isCow(operand.tree()),
                    certain);
        }
    }

    private void end(int handle, Step.Cause cause, boolean keepsBorrows, boolean certain) {
        if (handle != Step.UNTRACKED) {
            graph.add(new Step.End(handle, cause, keepsBorrows, certain));
        }
    }

    /// Makes `result`, or a new handle if there is none yet, borrow from `lender`.
    int borrow(int result, int lender, boolean direct, Tree origin) {
        if (lender == Step.UNTRACKED) {
            return result;
        }
        int target = result == Step.UNTRACKED ? graph.freshHandle() : result;
        graph.add(new Step.Borrow(target, lender, direct, origin));
        return target;
    }

    private int resultOf(Tree call, Summary summary, List<Operand> operands) {
        if (summary.ties().isEmpty() && summary.casualties().isEmpty()) {
            return Step.UNTRACKED;
        }
        int result = graph.freshHandle();
        for (Summary.Tie tie : summary.ties()) {
            int part = graph.fields().of(result, tie.path());
            int source = handleOf(tie.source(), operands, result);
            if (!tie.borrowed()) {
                graph.assign(part, source);
            } else if (part != Step.UNTRACKED) {
                borrow(part, source, true, call);
            }
        }
        for (Summary.Casualty casualty : summary.casualties()) {
            int part = graph.fields().of(result, casualty.path());
            Handles.Death death = casualty.death();
            int owner = death.borrowed() ? graph.freshHandle() : part;
            if (death.borrowed() && part != Step.UNTRACKED) {
                borrow(part, owner, true, Objects.requireNonNullElse(death.origin(), call));
            }
            end(owner, death.cause(), false, true);
        }
        return result;
    }

    /// Returns the handle of `place`. A method reference has no operands for its arguments, so those are untracked.
    private int handleOf(Place place, List<Operand> operands, int result) {
        int root = switch (place.root()) {
            case Place.RESULT -> result;
            case Place.STATICS -> graph.fields().statics();
            default ->
                place.root() + 1 < operands.size()
                        ? operands.get(place.root() + 1).handle()
                        : Step.UNTRACKED;
        };
        return graph.fields().of(root, place.path());
    }

    private static Tree treeOf(Place place, Tree call, List<Operand> operands) {
        return place.root() >= Place.RECEIVER && place.root() + 1 < operands.size()
                ? operands.get(place.root() + 1).tree()
                : call;
    }
}

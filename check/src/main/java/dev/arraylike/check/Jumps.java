package dev.arraylike.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import javax.lang.model.element.Name;
import org.jspecify.annotations.Nullable;

/// Routes `break`, `continue`, `yield` and `return` to their targets, through the cleanups on the way.
final class Jumps {
    /// A construct that encloses the current statement.
    sealed interface Scope {}

    /// A `finally` block or the closing of a resource, with the context outside its `try`.
    private record Cleanup(Runnable steps, Graph.Context context) implements Scope {}

    /// A loop, a `switch` statement or a labelled statement. Only a loop has a `next` turn.
    record Breakable(
            @Nullable Name label, Block end, @Nullable Block next) implements Scope {}

    /// A `switch` expression, and the handle of its value.
    record Yielding(Block end, int result) implements Scope {}

    /// A body whose `return` jumps to `end`: an inlined lambda, or a method that is being summarised. `result` is
    /// the handle of the returned value.
    record Callback(Block end, int result) implements Scope {}

    private final Graph graph;

    /// Outermost first.
    private List<Scope> scopes = new ArrayList<>();

    Jumps(Graph graph) {
        this.graph = graph;
    }

    void inside(Scope scope, Runnable part) {
        scopes.add(scope);
        part.run();
        scopes.removeLast();
    }

    /// Adds `part`, and a copy of `cleanup` for each way out of it. `swallows` says that the cleanup may discard an
    /// exception.
    void withCleanup(Runnable part, Runnable cleanup, boolean swallows) {
        Graph.Context outer = graph.context();
        Block thrown = new Block();
        Block end = new Block();
        Graph.Context inner = outer.handledBy(thrown, swallows).expecting(swallows ? Failure.ALL : Set.of());
        inside(new Cleanup(cleanup, outer), () -> graph.within(inner, part));
        cleanup.run();
        graph.jump(end);
        graph.enter(thrown);
        graph.within(outer.doubtfulIf(true), cleanup);
        graph.raise();
        graph.enter(end);
    }

    void breakTo(@Nullable Name label) {
        int depth = innermost(scope -> scope instanceof Breakable target && Objects.equals(target.label, label));
        leave(depth, ((Breakable) scopes.get(depth)).end);
    }

    void continueTo(@Nullable Name label) {
        Predicate<Scope> isLoop = scope -> scope instanceof Breakable target && target.next != null;
        int depth = innermost(
                label == null ? isLoop : scope -> scope instanceof Breakable target && label.equals(target.label));
        while (!isLoop.test(scopes.get(depth))) {
            depth++;
        }
        leave(depth, Objects.requireNonNull(((Breakable) scopes.get(depth)).next));
    }

    void yieldValue(int value) {
        int depth = innermost(Yielding.class::isInstance);
        Yielding target = (Yielding) scopes.get(depth);
        graph.assign(target.result, value);
        leave(depth, target.end);
    }

    void returnValue(int value, Step.Site site, boolean usersObject) {
        int depth = innermost(Callback.class::isInstance);
        if (depth >= 0) {
            Callback target = (Callback) scopes.get(depth);
            graph.assign(target.result, value);
            leave(depth, target.end);
            return;
        }
        int result = graph.copy(value);
        if (result == Step.UNTRACKED) {
            cleanUp(depth);
        } else {
            // Returning a handle that is already dead is not a use. The query forgets such a death, so that only a
            // death in the cleanups is reported.
            graph.add(new Step.Query(result, false));
            cleanUp(depth);
            graph.add(new Step.Return(result, site, usersObject, false));
        }
        graph.exit();
    }

    private int innermost(Predicate<Scope> wanted) {
        int depth = scopes.size() - 1;
        while (depth >= 0 && !wanted.test(scopes.get(depth))) {
            depth--;
        }
        return depth;
    }

    private void leave(int depth, Block target) {
        cleanUp(depth);
        graph.jump(target);
    }

    /// Adds the cleanups that a jump to the scope at `depth` passes through. A jump inside a cleanup can target
    /// only the scopes that enclose that cleanup.
    private void cleanUp(int depth) {
        List<Scope> all = scopes;
        Graph.Context here = graph.context();
        for (int i = all.size() - 1; i > depth; i--) {
            if (all.get(i) instanceof Cleanup(Runnable steps, Graph.Context context)) {
                scopes = new ArrayList<>(all.subList(0, i));
                graph.within(context.doubtfulIf(here.doubtful()), steps);
            }
        }
        scopes = all;
    }
}

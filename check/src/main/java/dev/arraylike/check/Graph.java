package dev.arraylike.check;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeKind;
import org.jspecify.annotations.Nullable;

/// The control flow of one body, built in the order of its source.
final class Graph {
    /// Facts about handles that are no longer read are dropped between blocks, so short blocks keep them few.
    private static final int LONGEST_BLOCK = 32;

    /// What the enclosing statements mean for a step.
    ///
    /// @param handler where an exception goes
    /// @param recovers whether an unchecked exception may be caught
    /// @param expected the failures that are caught, asserted or suppressed
    /// @param unwinding whether this is the copy of a `finally` that runs after an exception
    record Context(@Nullable Block handler, boolean recovers, Set<Failure> expected, boolean unwinding) {
        Context handledBy(Block block, boolean catches) {
            return new Context(block, recovers || catches, expected, unwinding);
        }

        Context expecting(Set<Failure> more) {
            Set<Failure> both = new HashSet<>(expected);
            both.addAll(more);
            return new Context(handler, recovers, both, unwinding);
        }

        Context afterException() {
            return new Context(handler, recovers, expected, true);
        }
    }

    private final List<Block> blocks = new ArrayList<>();
    private final Map<Element, Integer> variables = new HashMap<>();
    private Block current = new Block();
    private Context context;
    private int handles;

    Graph(Set<Failure> expected) {
        context = new Context(null, false, expected, false);
        blocks.add(current);
    }

    List<Block> blocks() {
        return blocks;
    }

    Context context() {
        return context;
    }

    int newHandle() {
        return handles++;
    }

    /// The handle of a local variable that can hold a container, or decide a branch.
    int handleOf(@Nullable Element element) {
        boolean tracked = element instanceof VariableElement
                && !element.getKind().isField()
                && (!element.asType().getKind().isPrimitive()
                        || element.asType().getKind() == TypeKind.BOOLEAN)
                && element.asType().getKind() != TypeKind.ARRAY;
        return tracked ? variables.computeIfAbsent(element, _ -> newHandle()) : Step.UNTRACKED;
    }

    void add(Step step) {
        if (current.steps.size() == LONGEST_BLOCK) {
            enter(new Block());
        }
        current.steps.add(step);
    }

    void assign(int target, int source) {
        if (target != Step.UNTRACKED && target != source) {
            add(new Step.Assign(target, source));
        }
    }

    /// A new handle to the object that `source` holds now.
    int copy(int source) {
        int copy = source == Step.UNTRACKED ? source : newHandle();
        assign(copy, source);
        return copy;
    }

    void use(int handle, Step.Site site) {
        if (handle != Step.UNTRACKED) {
            add(new Step.Use(handle, site, context.expected));
        }
    }

    /// Goes on in `block`, which the steps so far flow into.
    void enter(Block block) {
        current.successors.add(block);
        place(block);
    }

    /// Goes on at any of `targets`. What is added next is unreachable, until a block is entered.
    void jump(Block... targets) {
        current.successors.addAll(List.of(targets));
        place(new Block());
    }

    /// Either goes on, or jumps to `target`.
    void mayJump(Block target) {
        current.successors.add(target);
        enter(new Block());
    }

    /// Either goes on, or takes `step` and jumps to `target`.
    void mayJump(Block target, Step step) {
        Block rest = new Block();
        mayJump(rest);
        add(step);
        jump(target);
        enter(rest);
    }

    void exit() {
        current.exits = true;
        jump();
    }

    void raise() {
        if (context.handler == null) {
            exit();
        } else {
            jump(context.handler);
        }
    }

    /// Adds the steps of `body` apart from the flow. They start from what is known here, but with every handle alive.
    void defer(Runnable body) {
        Block start = new Block();
        Block rest = new Block();
        current.lambdas.add(start);
        jump(rest);
        within(new Context(null, false, context.expected, context.unwinding), () -> {
            enter(start);
            body.run();
            exit();
        });
        enter(rest);
    }

    /// Adds the steps of `part` in another context.
    void within(Context inner, Runnable part) {
        Context outer = context;
        context = inner;
        enter(new Block());
        part.run();
        context = outer;
        enter(new Block());
    }

    private void place(Block block) {
        block.index = blocks.size();
        block.handler = context.handler;
        block.recovers = context.recovers;
        block.unwinding = context.unwinding;
        blocks.add(block);
        current = block;
    }
}

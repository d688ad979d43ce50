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
    /// Facts about handles that are no longer read are dropped only between blocks. Keeping blocks short keeps the
    /// state small.
    private static final int LONGEST_BLOCK = 32;

    /// What the enclosing `try` statements and annotations imply for a step.
    ///
    /// @param handler where an exception goes
    /// @param recovers whether an unchecked exception may be caught
    /// @param expected the failures that are caught, asserted or suppressed
    /// @param doubtful see [Block#doubtful]
    record Context(@Nullable Block handler, boolean recovers, Set<Failure> expected, boolean doubtful) {
        Context handledBy(Block block, boolean catches) {
            return new Context(block, recovers || catches, expected, doubtful);
        }

        Context expecting(Set<Failure> more) {
            Set<Failure> both = new HashSet<>(expected);
            both.addAll(more);
            return new Context(handler, recovers, both, doubtful);
        }

        Context doubtfulIf(boolean condition) {
            return new Context(handler, recovers, expected, doubtful || condition);
        }
    }

    /// The blocks of a loop. `start` begins the test of its condition, `body` begins its body, `again` jumps back
    /// to `start`, and `end` follows the loop.
    record Loop(Block start, Block body, Block again, Block end) {}

    private final List<Block> blocks = new ArrayList<>();
    private final Map<Element, Integer> variables = new HashMap<>();
    private final List<Loop> loops = new ArrayList<>();
    private final Fields fields = new Fields(this::newHandle);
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

    List<Loop> loops() {
        return loops;
    }

    Fields fields() {
        return fields;
    }

    /// Closes a loop: jumps back to `start`, and continues the graph at `end`.
    void repeat(Block start, Block body, Block end) {
        Block again = new Block();
        enter(again);
        loops.add(new Loop(start, body, again, end));
        jump(start);
        enter(end);
    }

    Context context() {
        return context;
    }

    int newHandle() {
        return handles++;
    }

    /// Returns a new handle to an unknown object. Inside a loop, the handle is reset on each turn.
    int freshHandle() {
        int handle = newHandle();
        assign(handle, Step.UNTRACKED);
        return handle;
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

    /// Continues in `block`, which becomes a successor of the current block.
    void enter(Block block) {
        current.successors.add(block);
        place(block);
    }

    /// Jumps to any of `targets`. Steps that are added next are unreachable until another block is entered.
    void jump(Block... targets) {
        current.successors.addAll(List.of(targets));
        place(new Block());
    }

    /// Adds a branch that either falls through or jumps to `target`.
    void mayJump(Block target) {
        current.successors.add(target);
        enter(new Block());
    }

    /// Adds a branch that either falls through, or runs `step` and jumps to `target`.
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

    /// Adds the body of a lambda as a separate branch, and returns the lambda's handle. The body starts from the
    /// current state, except that every handle counts as alive.
    int defer(Runnable body) {
        Block start = new Block();
        Block rest = new Block();
        current.lambdas.add(start);
        jump(rest);
        within(new Context(null, false, context.expected, context.doubtful), () -> {
            enter(start);
            body.run();
            exit();
        });
        enter(rest);
        return capturing(usedAtOnce(start));
    }

    /// A new handle that is dead whenever one of `used` is.
    int capturing(List<Integer> used) {
        int lambda = used.isEmpty() ? Step.UNTRACKED : freshHandle();
        used.forEach(handle -> add(new Step.Capture(lambda, handle)));
        return lambda;
    }

    /// The handles that the code at `start` uses before it does anything else.
    private static List<Integer> usedAtOnce(Block start) {
        List<Integer> used = new ArrayList<>();
        for (Block block = start; ; block = block.successors.getFirst()) {
            for (Step step : block.steps) {
                if (step instanceof Step.Use use && use.expected().isEmpty()) {
                    used.add(use.handle());
                } else if (!(step instanceof Step.MayThrow)) {
                    return used;
                }
            }
            if (block.successors.size() != 1 || block.successors.getFirst().index <= block.index) {
                return used;
            }
        }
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
        block.doubtful = context.doubtful;
        blocks.add(block);
        current = block;
    }
}

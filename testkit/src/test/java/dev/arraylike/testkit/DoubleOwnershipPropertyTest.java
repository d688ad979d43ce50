package dev.arraylike.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.arraylike.DoubleArc;
import dev.arraylike.DoubleArrayVec;
import dev.arraylike.DoubleBox;
import dev.arraylike.DoubleContainer;
import dev.arraylike.DoubleCow;
import dev.arraylike.DoubleGrowable;
import dev.arraylike.DoubleOffHeapBox;
import dev.arraylike.DoubleOffHeapVec;
import dev.arraylike.DoubleOwner;
import dev.arraylike.DoubleSlice;
import dev.arraylike.DoubleVec;
import dev.arraylike.OffHeap;
import dev.arraylike.StaleBorrowException;
import dev.arraylike.UseAfterCloseException;
import dev.arraylike.UseAfterMoveException;
import dev.arraylike.annotation.Specialize;
import java.lang.foreign.ValueLayout;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Size;

/// Random borrows, changes, moves, conversions and closes, against a model of which handles and slices are alive.
@Specialize
@Seeded
class DoubleOwnershipPropertyTest {
    enum Action {
        BORROW,
        SUB_BORROW,
        WRITE,
        CHANGE,
        REFUSED_CHANGE,
        MOVE,
        CONVERT,
        SHARE,
        CLOSE
    }

    /// What the model knows of a handle. `dead` is what using it has to throw.
    private static final class Handle {
        final DoubleContainer container;
        Class<? extends RuntimeException> dead;
        int generation;

        Handle(DoubleContainer container) {
            this.container = container;
        }

        void end(Class<? extends RuntimeException> exception) {
            dead = dead == null ? exception : dead;
            generation++;
        }
    }

    private record Borrow(DoubleSlice slice, Handle lender, int generation, int from) {}

    private static final class World {
        final List<Handle> handles = new ArrayList<>();
        final List<Borrow> borrows = new ArrayList<>();
        /// There is one set of elements, which the handles pass on or share.
        final List<Double> contents = new ArrayList<>();
    }

    @Property(tries = 200)
    void onlyLiveHandlesAndCurrentBorrowsWork(
            @ForAll @Size(min = 1, max = 5) DoubleOwner first,
            @ForAll @Size(max = 25) List<Action> actions,
            @ForAll long seed) {
        long othersHold = OffHeap.liveBytes() - bytesOf(first);
        World world = new World();
        world.handles.add(new Handle(first));
        world.contents.addAll(first.asList());
        Random random = new Random(seed);
        try {
            for (Action action : actions) {
                int count = world.handles.size();
                Handle handle = world.handles.get(random.nextInt(4) == 0 ? random.nextInt(count) : count - 1);
                if (handle.dead == null || action == Action.CLOSE) {
                    apply(action, handle, world, random.nextBoolean());
                }
                check(world);
            }
        } finally {
            world.handles.forEach(handle -> close(handle.container));
        }
        assertThat(OffHeap.liveBytes()).isEqualTo(othersHold);
    }

    private static long bytesOf(DoubleOwner owner) {
        long capacity = owner instanceof DoubleGrowable vec ? vec.capacity() : owner.len();
        return owner instanceof AutoCloseable ? capacity * ValueLayout.JAVA_DOUBLE.byteSize() : 0;
    }

    private static void apply(Action action, Handle handle, World world, boolean either) {
        DoubleContainer container = handle.container;
        double first = world.contents.getFirst();
        switch (action) {
            case BORROW -> world.borrows.add(new Borrow(container.asSlice(), handle, handle.generation, 0));
            case SUB_BORROW ->
                world.borrows.add(new Borrow(container.asSlice().splitAt(1).right(), handle, handle.generation, 1));
            case WRITE -> {
                if (container instanceof DoubleOwner owner) {
                    owner.reverse();
                    Collections.reverse(world.contents);
                }
            }
            case CHANGE -> {
                if (container instanceof DoubleGrowable vec) {
                    vec.resize(vec.len() + (either ? 1 : 0), first);
                    world.contents.addAll(either ? List.of(first) : List.of());
                    handle.generation++;
                }
            }
            case REFUSED_CHANGE -> {
                if (container instanceof DoubleGrowable vec) {
                    assertThatThrownBy(() -> vec.insert(-1, first)).isInstanceOf(IndexOutOfBoundsException.class);
                }
            }
            case MOVE, CONVERT -> {
                if (container instanceof DoubleOwner owner) {
                    world.handles.add(new Handle(action == Action.MOVE ? owner.move() : convert(owner, either)));
                    handle.end(UseAfterMoveException.class);
                }
            }
            case SHARE -> {
                if (container instanceof DoubleArc arc) {
                    world.handles.add(new Handle(arc.share()));
                }
            }
            case CLOSE -> {
                if (close(container)) {
                    handle.end(UseAfterCloseException.class);
                }
            }
        }
    }

    private static DoubleContainer convert(DoubleOwner owner, boolean either) {
        return switch (owner) {
            case DoubleBox box -> either ? box.intoVec() : box.intoArc();
            case DoubleVec vec -> either ? vec.intoBox() : DoubleCow.owned(vec).intoOwned();
            case DoubleArrayVec vec -> vec.intoVec();
            case DoubleOffHeapBox box -> either ? box.intoVec() : box.intoArc();
            case DoubleOffHeapVec vec -> vec.intoBox();
        };
    }

    private static boolean close(DoubleContainer container) {
        if (container instanceof AutoCloseable closeable) {
            assertThatCode(closeable::close).doesNotThrowAnyException();
        }
        return container instanceof AutoCloseable;
    }

    private static void check(World world) {
        for (Handle handle : world.handles) {
            if (handle.dead == null) {
                assertThat(handle.container.asList()).isEqualTo(world.contents);
            } else {
                assertThat(catchThrowable(handle.container::len)).isInstanceOf(handle.dead);
            }
        }
        for (Borrow borrow : world.borrows) {
            assertThat(borrow.slice.isStale()).isEqualTo(borrow.generation != borrow.lender.generation);
            if (borrow.slice.isStale()) {
                assertThat(catchThrowable(borrow.slice::len)).isInstanceOf(StaleBorrowException.class);
            } else {
                assertThat(borrow.slice.asList()).isEqualTo(world.contents.subList(borrow.from, world.contents.size()));
            }
        }
    }
}

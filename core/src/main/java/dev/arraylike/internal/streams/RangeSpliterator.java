package dev.arraylike.internal.streams;

import dev.arraylike.internal.checks.Borrow;
import java.util.Objects;
import java.util.Spliterator;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.IntConsumer;
import java.util.function.LongConsumer;
import java.util.function.LongFunction;
import org.jspecify.annotations.Nullable;

/// A spliterator over a range of a borrow's elements, for consumers of type `C`. It also checks the borrow after the
/// last element, so that no change goes unnoticed.
///
/// The elements go straight to the consumer. Mapping a stream of indexes to elements would cost two megamorphic calls
/// per element, because all the streams in a program share the code of the mapping stage.
@SuppressWarnings("overloads") // The overloads come from the JDK's interfaces.
public abstract class RangeSpliterator<C, S extends RangeSpliterator<C, S>> {
    final Borrow borrow;
    final Elements<C> elements;
    private final long end;
    private long next;

    private RangeSpliterator(Borrow borrow, Elements<C> elements, long next, long end) {
        this.borrow = borrow;
        this.elements = elements;
        this.next = next;
        this.end = end;
    }

    /// A spliterator over all the elements of `borrow`.
    public static <E extends @Nullable Object> Spliterator<E> of(
            Borrow borrow, Elements<Consumer<? super E>> elements) {
        return new References<>(borrow, elements, 0, borrow.len());
    }

    /// A spliterator over `element.apply(i)`, for each `i` below `len`.
    public static <E extends @Nullable Object> Spliterator<E> of(Borrow borrow, long len, LongFunction<E> element) {
        Elements<Consumer<? super E>> elements = (from, to, action) -> {
            for (long i = from; i < to; i++) {
                borrow.check("stream");
                action.accept(element.apply(i));
            }
        };
        return new References<>(borrow, elements, 0, len);
    }

    abstract S part(long from, long to);

    public final boolean tryAdvance(C action) {
        Objects.requireNonNull(action, "action");
        if (next == end) {
            borrow.check("stream");
            return false;
        }
        elements.each(next++, next, action);
        return true;
    }

    public final void forEachRemaining(C action) {
        Objects.requireNonNull(action, "action");
        long from = next;
        next = end;
        elements.each(from, end, action);
        borrow.check("stream");
    }

    public final @Nullable S trySplit() {
        long from = next;
        next += estimateSize() / 2;
        return next == from ? null : part(from, next);
    }

    public final long estimateSize() {
        borrow.check("stream");
        return end - next;
    }

    public final int characteristics() {
        return Spliterator.ORDERED | Spliterator.SIZED | Spliterator.SUBSIZED;
    }

    static final class Ints extends RangeSpliterator<IntConsumer, Ints> implements Spliterator.OfInt {
        Ints(Borrow borrow, Elements<IntConsumer> elements, long from, long to) {
            super(borrow, elements, from, to);
        }

        @Override
        Ints part(long from, long to) {
            return new Ints(borrow, elements, from, to);
        }
    }

    static final class Longs extends RangeSpliterator<LongConsumer, Longs> implements Spliterator.OfLong {
        Longs(Borrow borrow, Elements<LongConsumer> elements, long from, long to) {
            super(borrow, elements, from, to);
        }

        @Override
        Longs part(long from, long to) {
            return new Longs(borrow, elements, from, to);
        }
    }

    static final class Doubles extends RangeSpliterator<DoubleConsumer, Doubles> implements Spliterator.OfDouble {
        Doubles(Borrow borrow, Elements<DoubleConsumer> elements, long from, long to) {
            super(borrow, elements, from, to);
        }

        @Override
        Doubles part(long from, long to) {
            return new Doubles(borrow, elements, from, to);
        }
    }

    private static final class References<E extends @Nullable Object>
            extends RangeSpliterator<Consumer<? super E>, References<E>> implements Spliterator<E> {
        References(Borrow borrow, Elements<Consumer<? super E>> elements, long from, long to) {
            super(borrow, elements, from, to);
        }

        @Override
        References<E> part(long from, long to) {
            return new References<>(borrow, elements, from, to);
        }
    }
}

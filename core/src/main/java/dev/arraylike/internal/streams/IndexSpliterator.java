package dev.arraylike.internal.streams;

import dev.arraylike.internal.checks.Borrow;
import java.util.Spliterator;
import java.util.function.LongConsumer;
import java.util.function.LongFunction;
import java.util.stream.LongStream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/// The indexes of a borrow, from which every stream of elements is mapped. It checks the borrow after the last
/// element too, so that no change goes unnoticed.
public final class IndexSpliterator implements Spliterator.OfLong {
    private final Borrow borrow;
    private final long end;
    private long next;

    private IndexSpliterator(Borrow borrow, long next, long end) {
        this.borrow = borrow;
        this.next = next;
        this.end = end;
    }

    public static LongStream stream(Borrow borrow, long len) {
        return StreamSupport.longStream(new IndexSpliterator(borrow, 0, len), false);
    }

    /// From a parallel stream, because a sequential one's spliterator refuses to split.
    public static <E extends @Nullable Object> Spliterator<E> of(Borrow borrow, long len, LongFunction<E> element) {
        return stream(borrow, len).parallel().mapToObj(element).spliterator();
    }

    @Override
    public boolean tryAdvance(LongConsumer action) {
        if (estimateSize() == 0) {
            return false;
        }
        action.accept(next++);
        return true;
    }

    @Override
    public void forEachRemaining(LongConsumer action) {
        long from = next;
        next = end;
        for (long i = from; i < end; i++) {
            borrow.check("stream");
            action.accept(i);
        }
        borrow.check("stream");
    }

    @Override
    public Spliterator.@Nullable OfLong trySplit() {
        long from = next;
        next += estimateSize() / 2;
        return next == from ? null : new IndexSpliterator(borrow, from, next);
    }

    @Override
    public long estimateSize() {
        borrow.check("stream");
        return end - next;
    }

    @Override
    public int characteristics() {
        return ORDERED | SIZED | SUBSIZED;
    }
}

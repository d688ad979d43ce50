package dev.arraylike;

import java.util.Spliterator;
import java.util.function.LongConsumer;
import java.util.function.LongFunction;
import java.util.stream.LongStream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/// The indexes of a borrow, from which every stream of elements is mapped. It checks the borrow after the last
/// element too, so that no change goes unnoticed.
final class IndexSpliterator implements Spliterator.OfLong {
    private final Watch watch;
    private final long end;
    private long next;

    private IndexSpliterator(Watch watch, long next, long end) {
        this.watch = watch;
        this.next = next;
        this.end = end;
    }

    static LongStream stream(Watch watch, long len) {
        return StreamSupport.longStream(new IndexSpliterator(watch, 0, len), false);
    }

    /// From a parallel stream, because a sequential one's spliterator refuses to split.
    static <E extends @Nullable Object> Spliterator<E> of(Watch watch, long len, LongFunction<E> element) {
        return stream(watch, len).parallel().mapToObj(element).spliterator();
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
            watch.check("stream");
            action.accept(i);
        }
        watch.check("stream");
    }

    @Override
    public Spliterator.@Nullable OfLong trySplit() {
        long from = next;
        next += estimateSize() / 2;
        return next == from ? null : new IndexSpliterator(watch, from, next);
    }

    @Override
    public long estimateSize() {
        watch.check("stream");
        return end - next;
    }

    @Override
    public int characteristics() {
        return ORDERED | SIZED | SUBSIZED;
    }
}

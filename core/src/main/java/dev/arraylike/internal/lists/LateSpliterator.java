package dev.arraylike.internal.lists;

import java.util.Spliterator;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/// A late-binding spliterator, like `ArrayList`'s: its borrow starts when it is first used. The JDK's own lazy
/// spliterator would bind too early, when a stream asks for its characteristics.
final class LateSpliterator<E extends @Nullable Object> implements Spliterator<E> {
    private final Supplier<Spliterator<E>> source;
    private @Nullable Spliterator<E> bound;

    LateSpliterator(Supplier<Spliterator<E>> source) {
        this.source = source;
    }

    @Override
    public boolean tryAdvance(Consumer<? super E> action) {
        return bound().tryAdvance(action);
    }

    @Override
    public void forEachRemaining(Consumer<? super E> action) {
        bound().forEachRemaining(action);
    }

    @Override
    public @Nullable Spliterator<E> trySplit() {
        return bound().trySplit();
    }

    @Override
    public long estimateSize() {
        return bound().estimateSize();
    }

    @Override
    public int characteristics() {
        return ORDERED | SIZED | SUBSIZED;
    }

    private Spliterator<E> bound() {
        if (bound == null) {
            bound = source.get();
        }
        return bound;
    }
}

package dev.arraylike.internal.lists;

import dev.arraylike.internal.checks.Borrow;
import dev.arraylike.internal.checks.Checks;
import dev.arraylike.internal.streams.RangeSpliterator;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.ListIterator;
import java.util.Objects;
import java.util.RandomAccess;
import java.util.Spliterator;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/// A container, or a range of one, as a `List`.
///
/// Its iterators and sublists borrow the container itself, because `modCount` would miss changes that bypass the list.
public final class ListView<E extends @Nullable Object> extends AbstractList<E> implements RandomAccess {
    /// Replaces one element of a writable container.
    public interface Setter<E extends @Nullable Object> {
        void set(int index, E element);
    }

    /// Replaces a range of a growable container, all at once or not at all.
    public interface Splicer<E extends @Nullable Object> {
        void splice(int from, int to, Collection<? extends E> elements);
    }

    private final Listed<E> view;
    private final @Nullable Setter<E> writable;
    private final @Nullable Splicer<E> splicer;
    /// Null unless this is a sublist.
    private final @Nullable Window window;

    private ListView(
            Listed<E> view, @Nullable Setter<E> writable, @Nullable Splicer<E> splicer, @Nullable Window window) {
        this.view = view;
        this.writable = writable;
        this.splicer = splicer;
        this.window = window;
    }

    public static <E extends @Nullable Object> List<E> readOnly(Listed<E> view) {
        return new ListView<>(view, null, null, null);
    }

    public static <E extends @Nullable Object> List<E> fixedLength(Listed<E> view, Setter<E> setter) {
        return new ListView<>(view, setter, null, null);
    }

    public static <E extends @Nullable Object> List<E> growable(Listed<E> view, Setter<E> setter, Splicer<E> splicer) {
        return new ListView<>(view, setter, splicer, null);
    }

    @Override
    public int size() {
        return window == null ? view.len() : window.len();
    }

    @Override
    public E get(int index) {
        return view.get(offset() + Objects.checkIndex(index, size()));
    }

    @Override
    public E set(int index, E element) {
        if (writable == null) {
            throw unsupported("is read-only");
        }
        E previous = get(index);
        writable.set(offset() + index, element);
        return previous;
    }

    @Override
    public void add(int index, E element) {
        addAll(index, Collections.singleton(element));
    }

    @Override
    public boolean addAll(Collection<? extends E> elements) {
        return addAll(size(), elements);
    }

    @Override
    public boolean addAll(int index, Collection<? extends E> elements) {
        Checks.position(index, size());
        return splice(index, index, elements) != 0;
    }

    @Override
    public E remove(int index) {
        requireSplicer();
        E removed = get(index);
        removeRange(index, index + 1);
        return removed;
    }

    @Override
    protected void removeRange(int from, int to) {
        splice(from, to, List.of());
    }

    /// Takes linear time. Removing through the iterator would shift the tail once for each removed element.
    @Override
    public boolean removeIf(Predicate<? super E> filter) {
        Objects.requireNonNull(filter, "filter");
        BitSet removed = new BitSet();
        int index = 0;
        for (E element : this) {
            removed.set(index++, filter.test(element));
        }
        // The elements are read again, so that a write by the filter is kept.
        List<E> kept = new ArrayList<>();
        for (int i = removed.nextClearBit(0); i < index; i = removed.nextClearBit(i + 1)) {
            kept.add(get(i));
        }
        return !removed.isEmpty() && splice(0, index, kept) != 0;
    }

    @Override
    public boolean removeAll(Collection<?> elements) {
        return removeIf(elements::contains);
    }

    @Override
    public boolean retainAll(Collection<?> elements) {
        Objects.requireNonNull(elements, "elements");
        return removeIf(element -> !elements.contains(element));
    }

    @Override
    public List<E> subList(int from, int to) {
        Checks.range(from, to, size());
        return new ListView<>(view, writable, splicer, new Window(view, window, offset() + from, to - from));
    }

    @Override
    public Iterator<E> iterator() {
        return listIterator(0);
    }

    @Override
    public ListIterator<E> listIterator(int index) {
        return new ListCursor<>(this, view, offset(), (int) Checks.position(index, size()));
    }

    @Override
    public Spliterator<E> spliterator() {
        return new LateSpliterator<>(() -> RangeSpliterator.of(view.borrow(), size(), i -> get((int) i)));
    }

    /// Returns the change in length.
    private int splice(int from, int to, Collection<? extends E> elements) {
        int before = view.len();
        requireSplicer().splice(offset() + from, offset() + to, elements);
        int change = view.len() - before;
        for (Window changed = window; changed != null; changed = changed.parent) {
            changed.len += change;
            changed.borrow = view.borrow();
        }
        return change;
    }

    private int offset() {
        return window == null ? 0 : window.offset;
    }

    private Splicer<E> requireSplicer() {
        if (splicer == null) {
            throw unsupported(writable == null ? "is read-only" : "has a fixed length");
        }
        return splicer;
    }

    private UnsupportedOperationException unsupported(String reason) {
        return new UnsupportedOperationException("the " + view.name() + " behind this list " + reason);
    }

    /// The range of a sublist.
    private static final class Window {
        private final @Nullable Window parent;
        private final int offset;
        private int len;
        private Borrow borrow;

        Window(Listed<?> view, @Nullable Window parent, int offset, int len) {
            this.parent = parent;
            this.offset = offset;
            this.len = len;
            borrow = view.borrow();
        }

        int len() {
            borrow.check("sublist");
            return len;
        }
    }
}

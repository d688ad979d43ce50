package dev.arraylike.fastutil;

import dev.arraylike.DoubleArrayLike;
import dev.arraylike.DoubleArrayView;
import dev.arraylike.DoubleBox;
import dev.arraylike.DoubleSlice;
import dev.arraylike.DoubleVecLike;
import dev.arraylike.annotation.Specialize;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.doubles.DoubleCollection;
import it.unimi.dsi.fastutil.doubles.DoubleIterators;
import it.unimi.dsi.fastutil.doubles.DoubleList;
import it.unimi.dsi.fastutil.doubles.DoubleListIterator;
import it.unimi.dsi.fastutil.doubles.DoubleSpliterator;
import it.unimi.dsi.fastutil.doubles.DoubleSpliterators;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.RandomAccess;
import org.jspecify.annotations.Nullable;

/// A container, or a range of one, as a fastutil list.
///
/// Access by index goes straight to the container. Other operations go through the container's `asList()`, which
/// behaves like `ArrayList`. The defaults in fastutil's base class do not: they miss changes during iteration, remove
/// in quadratic time, throw when asked about null, and leave a rejected change half applied.
@Specialize
@SuppressWarnings("deprecation") // fastutil deprecates the boxed methods, which a List has to have.
final class DoubleContainerAsList extends DoubleListCallbacks implements RandomAccess {
    private final DoubleArrayView container;
    private final int offset;

    /// The container, if this list may resize it directly. Null for a sublist, which must resize through `boxed` so
    /// that its parent lists are updated.
    private final @Nullable DoubleVecLike whole;

    DoubleContainerAsList(DoubleArrayView container) {
        this(container, 0, container.asList(), container instanceof DoubleVecLike vec ? vec : null);
    }

    private DoubleContainerAsList(
            DoubleArrayView container, int offset, List<Double> boxed, @Nullable DoubleVecLike whole) {
        super(boxed);
        this.container = container;
        this.offset = offset;
        this.whole = whole;
    }

    @Override
    public int size() {
        return boxed.size();
    }

    @Override
    public double getDouble(int index) {
        return container.get(offset + Objects.checkIndex(index, size()));
    }

    @Override
    public double set(int index, double value) {
        if (!(container instanceof DoubleArrayLike writable)) {
            return boxed.set(index, value); // Throws, with the list's own message.
        }
        double previous = getDouble(index);
        writable.set(offset + index, value);
        return previous;
    }

    @Override
    public DoubleList subList(int from, int to) {
        return new DoubleContainerAsList(container, offset + from, boxed.subList(from, to), null);
    }

    @Override
    public void add(int index, double value) {
        if (whole != null) {
            whole.insert(index, value);
        } else {
            boxed.add(index, value);
        }
    }

    @Override
    public void addElements(int index, double[] values, int from, int length) {
        DoubleSlice added = DoubleSlice.wrap(values, from, from + length);
        if (whole != null) {
            whole.insertAll(index, added);
        } else {
            boxed.addAll(index, added.asList());
        }
    }

    @Override
    public boolean addAll(int index, DoubleCollection values) {
        double[] added = values.toDoubleArray();
        addElements(index, added);
        return added.length > 0;
    }

    @Override
    public boolean addAll(int index, Collection<? extends Double> values) {
        return addAll(index, (DoubleCollection) new DoubleArrayList(values));
    }

    @Override
    public void size(int size) {
        if (size <= size()) {
            removeElements(size, size());
        } else {
            addElements(size(), DoubleBox.zeros(size - size()).intoArray());
        }
    }

    @Override
    public double removeDouble(int index) {
        return whole != null ? whole.removeAt(index) : boxed.remove(index);
    }

    @Override
    public void removeElements(int from, int to) {
        boxed.subList(from, to).clear();
    }

    @Override
    public boolean remove(@Nullable Object value) {
        return value instanceof Double element && rem(element);
    }

    @Override
    public boolean removeAll(Collection<?> values) {
        return boxed.removeAll(values);
    }

    @Override
    public boolean removeAll(DoubleCollection values) {
        return boxed.removeAll(values);
    }

    @Override
    public boolean retainAll(Collection<?> values) {
        return boxed.retainAll(values);
    }

    @Override
    public boolean retainAll(DoubleCollection values) {
        return boxed.retainAll(values);
    }

    @Override
    public int indexOf(double value) {
        for (int i = 0; i < size(); i++) {
            if (Double.compare(getDouble(i), value) == 0) {
                return i;
            }
        }
        return -1;
    }

    @Override
    public int lastIndexOf(double value) {
        int i = size() - 1;
        while (i >= 0 && Double.compare(getDouble(i), value) != 0) {
            i--;
        }
        return i;
    }

    @Override
    public int indexOf(@Nullable Object value) {
        return value instanceof Double element ? indexOf(element.doubleValue()) : -1;
    }

    @Override
    public int lastIndexOf(@Nullable Object value) {
        return value instanceof Double element ? lastIndexOf(element.doubleValue()) : -1;
    }

    @Override
    public boolean contains(@Nullable Object value) {
        return indexOf(value) >= 0;
    }

    @Override
    public DoubleListIterator listIterator(int index) {
        return DoubleIterators.asDoubleIterator(boxed.listIterator(index));
    }

    @Override
    public DoubleSpliterator spliterator() {
        return DoubleSpliterators.asDoubleSpliterator(boxed.spliterator());
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return boxed.equals(other);
    }

    @Override
    public int hashCode() {
        return boxed.hashCode();
    }
}

package dev.arraylike.fastutil;

import dev.arraylike.DoubleArrayLike;
import dev.arraylike.DoubleArrayView;
import dev.arraylike.DoubleBox;
import dev.arraylike.DoubleSlice;
import dev.arraylike.DoubleVecLike;
import dev.arraylike.annotation.Specialize;
import it.unimi.dsi.fastutil.doubles.AbstractDoubleList;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.doubles.DoubleCollection;
import java.util.Collection;
import java.util.RandomAccess;

/// A container as a fastutil list. The bulk changes are overridden so that one which is refused changes nothing.
@Specialize(to = {boolean.class, byte.class, short.class, char.class, int.class, long.class, float.class})
final class DoubleContainerAsList extends AbstractDoubleList implements RandomAccess {
    private final DoubleArrayView container;

    DoubleContainerAsList(DoubleArrayView container) {
        this.container = container;
    }

    @Override
    public int size() {
        return container.len();
    }

    @Override
    public double getDouble(int index) {
        return container.get(index);
    }

    @Override
    public double set(int index, double value) {
        if (!(container instanceof DoubleArrayLike writable)) {
            throw unsupported("is read-only");
        }
        double previous = writable.get(index);
        writable.set(index, value);
        return previous;
    }

    @Override
    public void add(int index, double value) {
        growable().insert(index, value);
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
        growable().resize(size, (new double[1])[0]);
    }

    @Override
    public void addElements(int index, double[] values, int offset, int length) {
        growable().insertAll(index, DoubleSlice.wrap(values, offset, offset + length));
    }

    @Override
    public double removeDouble(int index) {
        return growable().removeAt(index);
    }

    @Override
    public void removeElements(int from, int to) {
        growable().splice(from, to, DoubleBox.of());
    }

    private DoubleVecLike growable() {
        if (container instanceof DoubleVecLike vec) {
            return vec;
        }
        throw unsupported("has a fixed length");
    }

    private UnsupportedOperationException unsupported(String reason) {
        return new UnsupportedOperationException(
                "the " + container.getClass().getSimpleName() + " behind this list " + reason);
    }
}

package dev.arraylike.fastutil;

import dev.arraylike.DoubleArrayView;
import dev.arraylike.DoubleBox;
import dev.arraylike.DoubleVecLike;
import dev.arraylike.annotation.JsonArray;
import dev.arraylike.annotation.Specialize;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.doubles.DoubleList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/// A fastutil list as a container.
@Specialize
@JsonArray
final class DoubleListAsContainer implements DoubleVecLike {
    private final DoubleList list;

    DoubleListAsContainer(DoubleList list) {
        this.list = list;
    }

    @Override
    public int len() {
        return list.size();
    }

    @Override
    public long capacity() {
        return list instanceof DoubleArrayList arrayList ? arrayList.elements().length : list.size();
    }

    @Override
    public double get(int index) {
        return list.getDouble(Objects.checkIndex(index, len()));
    }

    @Override
    public void set(int index, double value) {
        list.set(Objects.checkIndex(index, len()), value);
    }

    @Override
    public void push(double value) {
        list.add(value);
    }

    @Override
    public void resize(int len, double value) {
        if (len < 0) {
            throw new IllegalArgumentException("length must not be negative, but is " + len);
        }
        if (len < len()) {
            list.removeElements(len, len());
        } else {
            list.addElements(len(), DoubleBox.filled(len - len(), value).intoArray());
        }
    }

    @Override
    public double[] toArray() {
        return list.toDoubleArray();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof DoubleArrayView view && contentEquals(view);
    }

    @Override
    public int hashCode() {
        return contentHashCode();
    }

    @Override
    public String toString() {
        return contentToString();
    }

    @JsonArray
    List<Double> toJson() {
        return asList();
    }
}

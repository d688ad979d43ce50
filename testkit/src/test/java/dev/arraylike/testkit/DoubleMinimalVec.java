package dev.arraylike.testkit;

import dev.arraylike.CapacityException;
import dev.arraylike.DoubleVecLike;
import dev.arraylike.annotation.Specialize;
import java.util.Arrays;
import java.util.Objects;

/// A bounded vec with only the abstract methods. The broken containers each spoil one thing in it.
@Specialize
class DoubleMinimalVec implements DoubleVecLike {
    final double[] array;
    int len;

    DoubleMinimalVec(double[] contents, int capacity) {
        array = Arrays.copyOf(contents, capacity);
        len = contents.length;
    }

    @Override
    public int len() {
        return len;
    }

    @Override
    public long capacity() {
        return array.length;
    }

    @Override
    public double get(int index) {
        return array[Objects.checkIndex(index, len)];
    }

    @Override
    public void set(int index, double value) {
        array[Objects.checkIndex(index, len)] = value;
    }

    @Override
    public void resize(int newLen, double value) {
        if (newLen < 0) {
            throw new IllegalArgumentException("negative length");
        }
        if (newLen > array.length) {
            throw new CapacityException("full");
        }
        Arrays.fill(array, Math.min(len, newLen), newLen, value);
        len = newLen;
    }
}

package dev.arraylike.io;

import dev.arraylike.ArrayView;

/// The contents of a `.npy` file: its elements in row-major order, and the shape that they have.
///
/// @param <T> the container of the elements
public final class NpyArray<T extends ArrayView<?>> {
    private final long[] shape;
    private final T data;

    NpyArray(long[] shape, T data) {
        this.shape = shape;
        this.data = data;
    }

    /// Returns the length of each axis. A 0-d array has no axes and one element.
    public long[] shape() {
        return shape.clone();
    }

    /// Returns the elements, with the last axis changing fastest.
    public T data() {
        return data;
    }

    @Override
    public String toString() {
        return NpyHeader.tuple(shape) + " " + data;
    }
}

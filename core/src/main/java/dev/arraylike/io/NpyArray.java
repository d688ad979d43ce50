package dev.arraylike.io;

import dev.arraylike.ArrayView;
import dev.arraylike.CapacityException;

/// The contents of a `.npy` file: its shape, and its elements in row-major order.
///
/// @param <T> the container of the elements
public final class NpyArray<T extends ArrayView<?>> implements AutoCloseable {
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

    /// Returns the length of one axis, counted from 0.
    ///
    /// @throws IndexOutOfBoundsException if there is no such axis
    /// @throws CapacityException if the length does not fit in an `int`; use [#shape] instead
    public int dim(int axis) {
        if (axis < 0 || axis >= shape.length) {
            throw new IndexOutOfBoundsException("the shape " + NpyHeader.tuple(shape) + " has no axis " + axis);
        }
        if (shape[axis] > Integer.MAX_VALUE) {
            throw new CapacityException(
                    "dim() works with an int, which cannot hold " + shape[axis] + ". Call shape().");
        }
        return (int) shape[axis];
    }

    /// Returns the elements, with the last axis changing fastest.
    public T data() {
        return data;
    }

    /// Closes the elements if they are mapped. Does nothing if they are on the heap.
    @Override
    public void close() {
        try {
            if (data instanceof AutoCloseable mapped) {
                mapped.close();
            }
        } catch (Exception e) {
            throw (RuntimeException) e; // No container's close() throws a checked exception.
        }
    }

    @Override
    public String toString() {
        return NpyHeader.tuple(shape) + " " + data;
    }
}

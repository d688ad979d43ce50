package dev.arraylike.io;

/// Steps through a file's elements in stored order, C or Fortran, and gives the row-major index of each.
final class RowMajor {
    /// The lengths of the axes, starting with the axis that changes fastest in the file.
    private final long[] lengths;

    private final long[] strides;
    private final long[] counters;
    private long index;

    RowMajor(NpyHeader header) {
        lengths = header.isRowMajor() ? new long[] {header.longLen()} : header.shape();
        strides = new long[lengths.length];
        counters = new long[lengths.length];
        long stride = 1;
        for (int axis = lengths.length - 1; axis >= 0; axis--) {
            strides[axis] = stride;
            stride *= lengths[axis];
        }
    }

    int next() {
        long current = index;
        for (int axis = 0; axis < lengths.length; axis++) {
            index += strides[axis];
            if (++counters[axis] < lengths[axis]) {
                break;
            }
            index -= strides[axis] * lengths[axis];
            counters[axis] = 0;
        }
        return (int) current;
    }
}

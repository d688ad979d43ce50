package dev.arraylike.kernel.memory;

import dev.arraylike.annotation.Specialize;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;
import java.util.Arrays;
import java.util.Objects;

/// Reads, writes and copies the elements of either kind of storage.
@Specialize
public final class DoubleMemory {
    /// Unaligned, so that any segment can be wrapped and no access pays for an alignment check.
    public static final ValueLayout.OfDouble LAYOUT = ValueLayout.JAVA_DOUBLE.withByteAlignment(1);

    /// The size of an element.
    public static final long BYTES = LAYOUT.byteSize();

    private DoubleMemory() {}

    /// Reads one element.
    public static double get(Object a, long index) {
        return a instanceof double[] array ? array[(int) index] : ((MemorySegment) a).get(LAYOUT, index * BYTES);
    }

    /// Writes one element.
    public static void set(Object a, long index, double value) {
        if (a instanceof double[] array) {
            array[(int) index] = value;
        } else {
            ((MemorySegment) a).set(LAYOUT, index * BYTES, value);
        }
    }

    /// Exchanges two elements.
    public static void swap(Object a, long i, long j) {
        double first = get(a, i);
        set(a, i, get(a, j));
        set(a, j, first);
    }

    /// Copies `n` elements from `source` to `target`, which may overlap.
    public static void copy(Object source, long from, Object target, long to, long n) {
        if (source instanceof double[] x && target instanceof double[] y) {
            System.arraycopy(x, (int) from, y, (int) to, (int) n);
        } else {
            Segments.copy(source, from, target, to, n, LAYOUT);
        }
    }

    /// Copies `n` elements to a new array.
    public static double[] toArray(Object a, long i, int n) {
        if (a instanceof double[] array) {
            // Fields that a serializer set may disagree, and copyOfRange would pad.
            return Arrays.copyOfRange(array, (int) i, Objects.checkFromIndexSize((int) i, n, array.length) + n);
        }
        double[] copy = new double[n];
        copy(a, i, copy, 0, n);
        return copy;
    }

    /// Sets every element to `value`.
    public static void fill(Object a, long i, long n, double value) {
        if (a instanceof double[] array) {
            Arrays.fill(array, (int) i, (int) (i + n), value);
            return;
        }
        // The JIT vectorises a loop that stores longs in a segment, but not one that stores floating values.
        long whole = n & -(Long.BYTES / BYTES);
        for (long k = 0; k < Math.min(whole, Long.BYTES / BYTES); k++) {
            set(a, i + k, value);
        }
        Segments.repeatFirstWord((MemorySegment) a, i * BYTES, whole * BYTES);
        for (long k = whole; k < n; k++) {
            set(a, i + k, value);
        }
    }
}

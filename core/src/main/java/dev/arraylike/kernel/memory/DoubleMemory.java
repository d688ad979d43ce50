package dev.arraylike.kernel.memory;

import static dev.arraylike.kernel.memory.MappedMemory.bits;
import static dev.arraylike.kernel.memory.MappedMemory.opaque;

import dev.arraylike.annotation.Specialize;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;
import java.util.Arrays;
import java.util.Objects;

/// Reads, writes and copies the elements of an array or a segment.
@Specialize
public final class DoubleMemory {
    /// Unaligned, so that any segment can be wrapped and no access pays for an alignment check.
    public static final ValueLayout.OfDouble LAYOUT = ValueLayout.JAVA_DOUBLE.withByteAlignment(1);

    /// The size of an element.
    public static final long BYTES = LAYOUT.byteSize();

    private DoubleMemory() {}

    /// Reads the element that starts `offset` bytes into a segment. [MappedMemory] explains the `opaque` call, and
    /// why a plain segment skips it.
    public static double load(MemorySegment segment, long offset) {
        double element = segment.get(LAYOUT, offset);
        return segment.getClass() == MappedMemory.PLAIN_SEGMENT
                ? element
                : MappedMemory.asDouble(opaque(bits(element)));
    }

    /// Reads one element.
    public static double get(Object a, long index) {
        return a instanceof double[] array
                ? array[(int) index]
                : MappedMemory.asDouble(opaque(bits(((MemorySegment) a).get(LAYOUT, index * BYTES))));
    }

    /// Reads the element at `i + k`. Use this in a loop over `k`: the separate `int` allows range-check
    /// elimination.
    public static double get(Object a, long i, int k) {
        return a instanceof double[] array
                ? array[(int) i + k]
                : MappedMemory.asDouble(opaque(bits(((MemorySegment) a).get(LAYOUT, i * BYTES + k * BYTES))));
    }

    /// As [#get(Object, long, int)], for a write.
    public static void set(Object a, long i, int k, double value) {
        if (a instanceof double[] array) {
            array[(int) i + k] = value;
        } else {
            ((MemorySegment) a).set(LAYOUT, i * BYTES + k * BYTES, value);
        }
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
            // A serializer may have set a length beyond the array's, and copyOfRange would silently pad with zeros.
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
        } else if (n * BYTES >= Long.BYTES) {
            Segments.fill((MemorySegment) a, i * BYTES, n * BYTES, Repeated.word(value));
        } else {
            for (int k = 0; k < n; k++) {
                set(a, i, k, value);
            }
        }
    }
}

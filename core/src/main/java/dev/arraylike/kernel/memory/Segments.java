package dev.arraylike.kernel.memory;

import static dev.arraylike.kernel.memory.MappedMemory.bits;
import static dev.arraylike.kernel.memory.MappedMemory.mayBeMapped;
import static dev.arraylike.kernel.memory.MappedMemory.opaque;

import dev.arraylike.kernel.Lengths;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;

/// Operations on arrays and segments that do not depend on the element type.
public final class Segments {

    private Segments() {}

    /// Whether two ranges may share memory. There may be false positives, but no false negatives.
    ///
    /// A read-only heap segment does not reveal its array. So a heap segment is assumed to be over the same array
    /// as the other operand.
    @SuppressWarnings("ReferenceEquality")
    public static boolean mayOverlap(Object a, long i, long n, Object b, long j, long m, long elementBytes) {
        if (!(a instanceof MemorySegment) && !(b instanceof MemorySegment)) {
            return a == b && i < j + m && j < i + n;
        }
        long first = address(a, i, elementBytes);
        long second = address(b, j, elementBytes);
        return isNative(a) == isNative(b) && first < second + m * elementBytes && second < first + n * elementBytes;
    }

    /// The byte position of an element: its address if it is off-heap, otherwise its offset within its array.
    public static long address(Object storage, long index, long elementBytes) {
        return (storage instanceof MemorySegment segment ? segment.address() : 0) + index * elementBytes;
    }

    private static boolean isNative(Object storage) {
        return storage instanceof MemorySegment segment && segment.isNative();
    }

    /// The number of leading bytes that are known to be equal. Returns 0 if either segment may be mapped; see
    /// [MappedMemory].
    public static long equalBytes(MemorySegment a, long i, MemorySegment b, long j, long bytes) {
        if (mayBeMapped(a) || mayBeMapped(b)) {
            return 0;
        }
        long found = MemorySegment.mismatch(a, i, i + bytes, b, j, j + bytes);
        return found < 0 ? bytes : found;
    }

    /// Fills at least eight bytes with a [Repeated] word. It stores longs because the JIT vectorises that loop over
    /// a segment, but not a loop that stores floating-point values.
    static void fill(MemorySegment segment, long offset, long bytes, long word) {
        for (long done = 0; done < bytes; done += Lengths.PART) {
            fillWords(segment, offset + done, Lengths.part(bytes - done) / Long.BYTES, word);
        }
        segment.set(ValueLayout.JAVA_LONG_UNALIGNED, offset + bytes - Long.BYTES, word);
    }

    private static void fillWords(MemorySegment segment, long offset, int words, long word) {
        for (int k = 0; k < words; k++) {
            segment.set(ValueLayout.JAVA_LONG_UNALIGNED, offset + (long) k * Long.BYTES, word);
        }
    }

    /// Copies between two storages, of which at least one is a segment.
    static void copy(Object source, long from, Object target, long to, long n, ValueLayout layout) {
        long bytes = layout.byteSize();
        if (!(source instanceof MemorySegment in)) {
            write(source, (int) from, (MemorySegment) target, to * bytes, (int) n, layout);
        } else if (target instanceof MemorySegment out) {
            MemorySegment.copy(in, from * bytes, out, to * bytes, n * bytes);
        } else {
            read(in, from * bytes, target, (int) to, (int) n, layout);
        }
    }

    private static void read(MemorySegment source, long offset, Object array, int to, int n, ValueLayout layout) {
        if (array instanceof boolean[] flags) { // The JDK has no bulk copy for boolean[].
            for (int k = 0; k < n; k++) {
                flags[to + k] = MappedMemory.asByte(opaque(bits(source.get(ValueLayout.JAVA_BYTE, offset + k)))) != 0;
            }
        } else {
            MemorySegment.copy(source, layout, offset, array, to, n);
        }
    }

    private static void write(Object array, int from, MemorySegment target, long offset, int n, ValueLayout layout) {
        if (array instanceof boolean[] flags) {
            for (int k = 0; k < n; k++) {
                target.set(ValueLayout.JAVA_BOOLEAN, offset + k, flags[from + k]);
            }
        } else {
            MemorySegment.copy(array, from, target, layout, offset, n);
        }
    }
}

package dev.arraylike.io;

import static java.lang.ref.Reference.reachabilityFence;

import dev.arraylike.ByteSlice;
import dev.arraylike.CapacityException;
import dev.arraylike.annotation.Borrows;
import dev.arraylike.internal.access.ByteAccess;
import dev.arraylike.internal.checks.Checks;
import dev.arraylike.kernel.memory.ByteMemory;
import dev.arraylike.kernel.memory.Range;
import java.lang.foreign.MemorySegment;
import java.nio.ByteOrder;
import org.jspecify.annotations.Nullable;

/// Reads numbers from a slice of bytes, one after another.
///
/// ```java
/// ByteReader reader = new ByteReader(frame, ByteOrder.BIG_ENDIAN);
/// int kind = reader.readUnsignedByte();
/// ByteSlice payload = reader.readSlice(reader.readUnsignedShort());
/// ```
///
/// A reader is a borrow: it goes stale when its slice does. Each method takes constant time, and only `readSlice`
/// allocates. A call that needs more bytes than remain throws `IndexOutOfBoundsException` and does not change the
/// position.
public final class ByteReader {
    private final ByteSlice bytes;
    private final byte @Nullable [] array;
    private final MemorySegment segment;

    // Offsets into the array or segment, not into the slice.
    private final long start;
    private final long end;
    private long next;

    private final boolean swap;

    /// Creates a reader at the start of `bytes`. It reads numbers in the byte order `order`.
    public ByteReader(@Borrows ByteSlice bytes, ByteOrder order) {
        this.bytes = bytes;
        swap = !order.equals(ByteOrder.nativeOrder());
        try (Range range = ByteAccess.of(bytes)) {
            array = range.storage() instanceof byte[] onHeap ? onHeap : null;
            segment = array == null ? (MemorySegment) range.storage() : MemorySegment.NULL;
            start = range.offset();
            end = start + range.len();
            next = start;
        }
    }

    /// Returns how many bytes have been read or skipped.
    ///
    /// @throws CapacityException if the count does not fit in an `int`
    public int position() {
        return toInt(positionLong(), "position");
    }

    /// As [#position], but returns a `long`.
    public long positionLong() {
        bytes.longLen(); // Throws if the slice is stale.
        return next - start;
    }

    /// Returns how many bytes are left.
    ///
    /// @throws CapacityException if the count does not fit in an `int`
    public int remaining() {
        return toInt(remainingLong(), "remaining");
    }

    /// As [#remaining], but returns a `long`.
    public long remainingLong() {
        bytes.longLen(); // Throws if the slice is stale.
        return end - next;
    }

    /// Returns whether any byte is left.
    public boolean hasRemaining() {
        return remainingLong() > 0;
    }

    /// Skips `count` bytes.
    ///
    /// @throws IllegalArgumentException if `count` is negative
    public void skip(long count) {
        advance(Checks.notNegative(count, "count"));
    }

    /// As [#skip(long)].
    public void skip(int count) {
        skip((long) count);
    }

    /// Borrows the next `count` bytes, without a copy.
    ///
    /// @throws IllegalArgumentException if `count` is negative
    @Borrows
    public ByteSlice readSlice(long count) {
        skip(count);
        return bytes.slice(next - start - count, next - start);
    }

    /// As [#readSlice(long)].
    @Borrows
    public ByteSlice readSlice(int count) {
        return readSlice((long) count);
    }

    /// Reads a byte, and returns whether it is not zero.
    public boolean readBoolean() {
        return readByte() != 0;
    }

    /// Reads a signed byte.
    public byte readByte() {
        byte value = ByteMemory.get(array != null ? array : segment, advance(Byte.BYTES));
        reachabilityFence(this);
        return value;
    }

    /// Reads a byte as a number in `[0, 255]`.
    public int readUnsignedByte() {
        return Byte.toUnsignedInt(readByte());
    }

    /// Reads a signed number of two bytes.
    public short readShort() {
        short value = Words.getShort(array, segment, advance(Short.BYTES));
        reachabilityFence(this);
        return swap ? Short.reverseBytes(value) : value;
    }

    /// Reads two bytes as a number in `[0, 65535]`.
    public int readUnsignedShort() {
        return Short.toUnsignedInt(readShort());
    }

    /// Reads two bytes as a `char`.
    public char readChar() {
        return (char) readShort();
    }

    /// Reads a signed number of four bytes.
    public int readInt() {
        int value = Words.getInt(array, segment, advance(Integer.BYTES));
        reachabilityFence(this);
        return swap ? Integer.reverseBytes(value) : value;
    }

    /// Reads four bytes as a number in `[0, 2^32)`.
    public long readUnsignedInt() {
        return Integer.toUnsignedLong(readInt());
    }

    /// Reads a signed number of eight bytes.
    public long readLong() {
        long value = Words.getLong(array, segment, advance(Long.BYTES));
        reachabilityFence(this);
        return swap ? Long.reverseBytes(value) : value;
    }

    /// Reads the four bytes of a `float`.
    public float readFloat() {
        return Float.intBitsToFloat(readInt());
    }

    /// Reads the eight bytes of a `double`.
    public double readDouble() {
        return Double.longBitsToDouble(readLong());
    }

    /// Consumes `count` bytes, and returns their offset in the array or segment.
    private long advance(long count) {
        long at = next;
        if (count > remainingLong()) {
            throw pastTheEnd(count);
        }
        next = at + count;
        return at;
    }

    private IndexOutOfBoundsException pastTheEnd(long count) {
        return new IndexOutOfBoundsException("cannot read " + count + " bytes at position " + positionLong() + ": only "
                + remainingLong() + " remain");
    }

    private static int toInt(long value, String method) {
        if (value > Integer.MAX_VALUE) {
            throw new CapacityException(
                    method + "() works with an int, which cannot hold " + value + ". Call " + method + "Long().");
        }
        return (int) value;
    }
}

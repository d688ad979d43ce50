package dev.arraylike.io;

import static java.lang.ref.Reference.reachabilityFence;

import dev.arraylike.ByteArrayView;
import dev.arraylike.ByteHeapGrowable;
import dev.arraylike.ByteOffHeapVec;
import dev.arraylike.ByteSlice;
import dev.arraylike.ByteVecLike;
import dev.arraylike.internal.access.ByteAppending;
import java.lang.foreign.MemorySegment;
import java.nio.ByteOrder;
import org.jspecify.annotations.Nullable;

/// Appends numbers to a vec of bytes.
///
/// ```java
/// new ByteWriter(frame, ByteOrder.BIG_ENDIAN).writeUnsignedByte(kind).writeInt(id);
/// ```
///
/// Each method returns this writer and takes amortised constant time per byte. Like a push, it ends the vec's borrows.
/// If the vec has no room, it throws `CapacityException` and appends nothing.
public final class ByteWriter {
    private final ByteVecLike target;
    private final boolean swap;

    // One of these is the target if numbers can be written directly to its storage. If both are null, each number is
    // written to `spare` and then appended.
    private final @Nullable ByteHeapGrowable onHeap;
    private final @Nullable ByteOffHeapVec offHeap;

    private final byte[] spare = new byte[Long.BYTES];

    /// Creates a writer that appends to `target` in the byte order `order`. Each write goes to the current end of
    /// `target`, even if other code has changed its length.
    public ByteWriter(ByteVecLike target, ByteOrder order) {
        long _ = target.longLen(); // Throws if target was moved or closed.
        this.target = target;
        swap = !order.equals(ByteOrder.nativeOrder());
        onHeap = target instanceof ByteHeapGrowable vec ? vec : null;
        offHeap = target instanceof ByteOffHeapVec vec ? vec : null;
    }

    /// Writes one byte, 1 or 0.
    public ByteWriter writeBoolean(boolean value) {
        return writeByte(value ? 1 : 0);
    }

    /// Writes a signed byte.
    ///
    /// @throws IllegalArgumentException if `value` is not in `[-128, 127]`
    public ByteWriter writeByte(int value) {
        target.push((byte) within(value, Byte.MIN_VALUE, Byte.MAX_VALUE, "signed byte"));
        return this;
    }

    /// Writes an unsigned byte.
    ///
    /// @throws IllegalArgumentException if `value` is not in `[0, 255]`
    public ByteWriter writeUnsignedByte(int value) {
        return writeByte((byte) within(value, 0, 0xff, "unsigned byte"));
    }

    /// Writes a signed number of two bytes.
    ///
    /// @throws IllegalArgumentException if `value` is not in `[-32768, 32767]`
    public ByteWriter writeShort(int value) {
        short bits = (short) within(value, Short.MIN_VALUE, Short.MAX_VALUE, "signed short");
        long at = claim(Short.BYTES);
        Words.putShort(array(), segment(), at, swap ? Short.reverseBytes(bits) : bits);
        return finish(Short.BYTES);
    }

    /// Writes an unsigned number of two bytes.
    ///
    /// @throws IllegalArgumentException if `value` is not in `[0, 65535]`
    public ByteWriter writeUnsignedShort(int value) {
        return writeShort((short) within(value, 0, 0xffff, "unsigned short"));
    }

    /// Writes the two bytes of a `char`.
    public ByteWriter writeChar(char value) {
        return writeShort((short) value);
    }

    /// Writes a signed number of four bytes.
    public ByteWriter writeInt(int value) {
        long at = claim(Integer.BYTES);
        Words.putInt(array(), segment(), at, swap ? Integer.reverseBytes(value) : value);
        return finish(Integer.BYTES);
    }

    /// Writes an unsigned number of four bytes.
    ///
    /// @throws IllegalArgumentException if `value` is not in `[0, 2^32)`
    public ByteWriter writeUnsignedInt(long value) {
        return writeInt((int) within(value, 0, 0xffff_ffffL, "unsigned int"));
    }

    /// Writes a signed number of eight bytes.
    public ByteWriter writeLong(long value) {
        long at = claim(Long.BYTES);
        Words.putLong(array(), segment(), at, swap ? Long.reverseBytes(value) : value);
        return finish(Long.BYTES);
    }

    /// Writes the four bytes of a `float`.
    public ByteWriter writeFloat(float value) {
        return writeInt(Float.floatToRawIntBits(value));
    }

    /// Writes the eight bytes of a `double`.
    public ByteWriter writeDouble(double value) {
        return writeLong(Double.doubleToRawLongBits(value));
    }

    /// Appends `bytes` unchanged. `bytes` may be the vec that this writer appends to.
    public ByteWriter writeSlice(ByteArrayView bytes) {
        target.extend(bytes);
        return this;
    }

    /// Makes room for `count` bytes, and returns their offset in [#array], or in [#segment] if the array is null.
    private long claim(int count) {
        if (onHeap != null) {
            return ByteAppending.claim(onHeap, count);
        }
        return offHeap != null ? ByteAppending.claim(offHeap, count) : 0;
    }

    private byte @Nullable [] array() {
        return onHeap != null ? ByteAppending.array(onHeap) : offHeap != null ? null : spare;
    }

    private MemorySegment segment() {
        return offHeap != null ? ByteAppending.segment(offHeap) : MemorySegment.NULL;
    }

    private ByteWriter finish(int count) {
        reachabilityFence(offHeap);
        return onHeap != null || offHeap != null ? this : writeSlice(ByteSlice.wrap(spare, 0, count));
    }

    private static long within(long value, long min, long max, String type) {
        if (value < min || value > max) {
            throw outOfRange(value, min, max, type);
        }
        return value;
    }

    private static IllegalArgumentException outOfRange(long value, long min, long max, String type) {
        return new IllegalArgumentException(value + " is no " + type + ", which lies in [" + min + ", " + max + "]");
    }
}

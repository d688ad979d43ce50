package dev.arraylike.io;

import static dev.arraylike.kernel.memory.MappedMemory.bits;
import static dev.arraylike.kernel.memory.MappedMemory.opaque;

import dev.arraylike.kernel.memory.MappedMemory;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import org.jspecify.annotations.Nullable;

/// Loads and stores integers at any byte offset, in native byte order. Each method uses `array`, or `segment` if
/// `array` is null.
final class Words {
    private static final VarHandle SHORT = MethodHandles.byteArrayViewVarHandle(short[].class, ByteOrder.nativeOrder());
    private static final VarHandle INT = MethodHandles.byteArrayViewVarHandle(int[].class, ByteOrder.nativeOrder());
    private static final VarHandle LONG = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.nativeOrder());

    private Words() {}

    static short getShort(byte @Nullable [] array, MemorySegment segment, long at) {
        return array != null
                ? (short) SHORT.get(array, (int) at)
                : MappedMemory.asShort(opaque(bits(segment.get(ValueLayout.JAVA_SHORT_UNALIGNED, at))));
    }

    static void putShort(byte @Nullable [] array, MemorySegment segment, long at, short value) {
        if (array != null) {
            SHORT.set(array, (int) at, value);
        } else {
            segment.set(ValueLayout.JAVA_SHORT_UNALIGNED, at, value);
        }
    }

    static int getInt(byte @Nullable [] array, MemorySegment segment, long at) {
        return array != null
                ? (int) INT.get(array, (int) at)
                : MappedMemory.asInt(opaque(bits(segment.get(ValueLayout.JAVA_INT_UNALIGNED, at))));
    }

    static void putInt(byte @Nullable [] array, MemorySegment segment, long at, int value) {
        if (array != null) {
            INT.set(array, (int) at, value);
        } else {
            segment.set(ValueLayout.JAVA_INT_UNALIGNED, at, value);
        }
    }

    static long getLong(byte @Nullable [] array, MemorySegment segment, long at) {
        return array != null
                ? (long) LONG.get(array, (int) at)
                : MappedMemory.asLong(opaque(bits(segment.get(ValueLayout.JAVA_LONG_UNALIGNED, at))));
    }

    static void putLong(byte @Nullable [] array, MemorySegment segment, long at, long value) {
        if (array != null) {
            LONG.set(array, (int) at, value);
        } else {
            segment.set(ValueLayout.JAVA_LONG_UNALIGNED, at, value);
        }
    }
}

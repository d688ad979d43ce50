package dev.arraylike.io;

import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/// Loads and stores whole numbers at any place in a `byte[]` or a segment, in the machine's byte order.
final class Words {
    private static final VarHandle SHORT = MethodHandles.byteArrayViewVarHandle(short[].class, ByteOrder.nativeOrder());
    private static final VarHandle INT = MethodHandles.byteArrayViewVarHandle(int[].class, ByteOrder.nativeOrder());
    private static final VarHandle LONG = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.nativeOrder());

    private Words() {}

    static short getShort(Object storage, long at) {
        return storage instanceof byte[] array
                ? (short) SHORT.get(array, (int) at)
                : ((MemorySegment) storage).get(ValueLayout.JAVA_SHORT_UNALIGNED, at);
    }

    static void putShort(byte[] array, int at, short value) {
        SHORT.set(array, at, value);
    }

    static int getInt(Object storage, long at) {
        return storage instanceof byte[] array
                ? (int) INT.get(array, (int) at)
                : ((MemorySegment) storage).get(ValueLayout.JAVA_INT_UNALIGNED, at);
    }

    static void putInt(byte[] array, int at, int value) {
        INT.set(array, at, value);
    }

    static long getLong(Object storage, long at) {
        return storage instanceof byte[] array
                ? (long) LONG.get(array, (int) at)
                : ((MemorySegment) storage).get(ValueLayout.JAVA_LONG_UNALIGNED, at);
    }

    static void putLong(byte[] array, int at, long value) {
        LONG.set(array, at, value);
    }
}

package dev.arraylike.internal.access;

import dev.arraylike.ByteHeapGrowable;
import dev.arraylike.ByteOffHeapVec;
import dev.arraylike.kernel.jvm.Outlined;
import java.lang.foreign.MemorySegment;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodType;
import java.lang.invoke.VarHandle;

/// Lets a writer put several bytes straight into the storage of a vec, which is four times as fast as pushing them.
public final class ByteAppending {
    private static final VarHandle ARRAY = Members.field(ByteHeapGrowable.class, "array", byte[].class);
    private static final MethodHandle CLAIM =
            Members.method(ByteHeapGrowable.class, "claim", MethodType.methodType(int.class, int.class));
    private static final VarHandle SEGMENT = Members.field(ByteOffHeapVec.class, "segment", MemorySegment.class);
    private static final MethodHandle CLAIM_OFF_HEAP =
            Members.method(ByteOffHeapVec.class, "claim", MethodType.methodType(long.class, int.class));

    private ByteAppending() {}

    /// Lengthens `vec` by `count` bytes for the caller to fill, as a push would, and returns where they start.
    public static int claim(ByteHeapGrowable vec, int count) {
        try {
            return (int) CLAIM.invokeExact(vec, count);
        } catch (Throwable thrown) {
            throw Outlined.unchecked(thrown);
        }
    }

    /// As on the heap.
    public static long claim(ByteOffHeapVec vec, int count) {
        try {
            return (long) CLAIM_OFF_HEAP.invokeExact(vec, count);
        } catch (Throwable thrown) {
            throw Outlined.unchecked(thrown);
        }
    }

    /// The memory that `vec` has now. Whoever takes it ends with a fence.
    public static MemorySegment segment(ByteOffHeapVec vec) {
        return (MemorySegment) SEGMENT.get(vec);
    }

    /// The array that `vec` has now.
    public static byte[] array(ByteHeapGrowable vec) {
        return (byte[]) ARRAY.get(vec);
    }
}

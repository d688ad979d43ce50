package dev.arraylike.internal.access;

import dev.arraylike.ByteHeapGrowable;
import dev.arraylike.ByteOffHeapVec;
import dev.arraylike.kernel.jvm.Outlined;
import java.lang.foreign.MemorySegment;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodType;
import java.lang.invoke.VarHandle;

/// Lets `ByteWriter` store several bytes directly in a vec's array or segment, which is four times as fast as pushing
/// them.
public final class ByteAppending {
    private static final VarHandle ARRAY = Members.field(ByteHeapGrowable.class, "array", byte[].class);
    private static final MethodHandle CLAIM =
            Members.method(ByteHeapGrowable.class, "claim", MethodType.methodType(int.class, int.class));
    private static final VarHandle SEGMENT = Members.field(ByteOffHeapVec.class, "segment", MemorySegment.class);
    private static final MethodHandle CLAIM_OFF_HEAP =
            Members.method(ByteOffHeapVec.class, "claim", MethodType.methodType(long.class, int.class));

    private ByteAppending() {}

    /// Lengthens `vec` by `count` bytes, as pushing would, and returns the index of the first. The caller fills
    /// them.
    public static int claim(ByteHeapGrowable vec, int count) {
        try {
            return (int) CLAIM.invokeExact(vec, count);
        } catch (Throwable thrown) {
            throw Outlined.unchecked(thrown);
        }
    }

    /// As [#claim(ByteHeapGrowable, int)], for an off-heap vec.
    public static long claim(ByteOffHeapVec vec, int count) {
        try {
            return (long) CLAIM_OFF_HEAP.invokeExact(vec, count);
        } catch (Throwable thrown) {
            throw Outlined.unchecked(thrown);
        }
    }

    /// The current segment of `vec`. The caller must follow its use with a `reachabilityFence` on `vec`.
    public static MemorySegment segment(ByteOffHeapVec vec) {
        return (MemorySegment) SEGMENT.get(vec);
    }

    /// The current array of `vec`.
    public static byte[] array(ByteHeapGrowable vec) {
        return (byte[]) ARRAY.get(vec);
    }
}

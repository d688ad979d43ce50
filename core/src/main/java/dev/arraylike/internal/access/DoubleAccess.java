package dev.arraylike.internal.access;

import dev.arraylike.DoubleSlice;
import dev.arraylike.annotation.Specialize;
import dev.arraylike.kernel.memory.DoubleMemory;
import dev.arraylike.kernel.memory.DoubleScratch;
import dev.arraylike.kernel.memory.Range;
import java.lang.foreign.MemorySegment;
import java.lang.invoke.VarHandle;

/// Exposes the storage of a slice of `double` elements, so that it can be passed to a kernel.
@Specialize
public final class DoubleAccess {
    private static final VarHandle ARRAY = Members.field(DoubleSlice.class, "array", double[].class);
    private static final VarHandle SEGMENT = Members.field(DoubleSlice.class, "segment", MemorySegment.class);
    private static final VarHandle OFFSET = Members.field(DoubleSlice.class, "offset", Long.TYPE);

    private DoubleAccess() {}

    /// Opens a slice, or throws if it is stale. The caller must close the range, and must check the borrow again
    /// after running any user code. A view's `asSlice` may be user code, so borrow all the operands before opening
    /// any of them.
    public static Range of(DoubleSlice slice) {
        double[] array = (double[]) ARRAY.get(slice);
        Object storage = array != null ? array : (MemorySegment) SEGMENT.get(slice);
        return new Range(
                DoubleMemory.LAYOUT, storage, (long) OFFSET.get(slice), slice.longLen(), DoubleScratch::stage, slice);
    }
}

package dev.arraylike.internal.access;

import dev.arraylike.DoubleSlice;
import dev.arraylike.annotation.Specialize;
import dev.arraylike.kernel.memory.DoubleMemory;
import dev.arraylike.kernel.memory.DoubleScratch;
import dev.arraylike.kernel.memory.Range;
import java.lang.foreign.MemorySegment;
import java.lang.invoke.VarHandle;

/// Opens a slice of `double` elements for a kernel.
@Specialize
public final class DoubleAccess {
    private static final VarHandle ARRAY = Members.field(DoubleSlice.class, "array", double[].class);
    private static final VarHandle SEGMENT = Members.field(DoubleSlice.class, "segment", MemorySegment.class);
    private static final VarHandle OFFSET = Members.field(DoubleSlice.class, "offset", Long.TYPE);

    private DoubleAccess() {}

    /// Opens a slice, or throws if it is stale. The caller closes the range, and checks the borrow again after
    /// running any of the user's code. A view's `asSlice` may be the user's code, so borrow every operand before
    /// opening the first.
    public static Range of(DoubleSlice slice) {
        double[] array = (double[]) ARRAY.get(slice);
        Object storage = array != null ? array : (MemorySegment) SEGMENT.get(slice);
        return new Range(
                DoubleMemory.LAYOUT, storage, (long) OFFSET.get(slice), slice.longLen(), DoubleScratch::stage, slice);
    }
}

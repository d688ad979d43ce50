package dev.arraylike;

import dev.arraylike.annotation.Borrows;
import dev.arraylike.annotation.EndsBorrows;
import dev.arraylike.annotation.Specialize;
import dev.arraylike.internal.checks.Checks;
import java.lang.foreign.MemorySegment;
import java.util.Objects;

/// A [DoubleGrowable] whose elements are in an array: a [DoubleVec] or a [DoubleArrayVec]. It adds no operation.
///
/// This base class only shares code. For a parameter, use [DoubleVecLike].
@Specialize
public abstract sealed class DoubleHeapGrowable extends DoubleGrowable permits DoubleVec, DoubleArrayVec {
    // Do not rename the instance fields: Gson and Kryo write their names into serialized data.
    double[] array = DoubleSlice.NO_ELEMENTS;

    DoubleHeapGrowable() {}

    /// Takes over `array`, whose first `len` elements are the contents.
    final void hold(double[] array, int len) {
        this.array = array;
        setVecLen(len);
    }

    /// Takes over a full array.
    final void hold(double[] array) {
        hold(array, array.length);
    }

    @Override
    public int len() {
        requireLive();
        return vecLen();
    }

    @Override
    public long capacity() {
        requireLive();
        return array.length;
    }

    @Override
    public double get(int index) {
        return array[Objects.checkIndex(index, len())];
    }

    @Override
    public void set(int index, double value) {
        array[Objects.checkIndex(index, len())] = value;
    }

    @Override
    @EndsBorrows
    public double pop() {
        int last = vecLen() - 1;
        // The same test as the array's range check, so the JIT can merge the two. It also catches a moved vec,
        // whose array is empty.
        if (Integer.compareUnsigned(last, array.length) >= 0) {
            Checks.notEmpty(len(), "pop");
        }
        popped(last);
        return array[last];
    }

    @Override
    @EndsBorrows
    public double swapRemove(int index) {
        int len = len();
        double removed = array[Objects.checkIndex(index, len)];
        array[index] = array[len - 1];
        popped(len - 1);
        return removed;
    }

    @Override
    @Borrows
    public DoubleSlice asSlice() {
        return new DoubleSlice(array, MemorySegment.NULL, 0, vecLen(), this, lend());
    }

    @Override
    @Borrows
    public DoubleMutSlice asMutSlice() {
        return new DoubleMutSlice(array, MemorySegment.NULL, 0, vecLen(), this, lend());
    }

    @Override
    final Object storage() {
        return array;
    }

    @Override
    final void setLen(long len) {
        setVecLen((int) len);
    }

    /// Appends `count` elements for the caller to fill, and returns the index of the first. `count` must be at
    /// least 1.
    final int claim(int count) {
        int end = vecLen();
        if (count > array.length - end) { // A moved vec has no room, so only this branch checks for a move.
            requireLive();
            grow((long) end + count);
        }
        pushed(end + count);
        return end;
    }

    /// Marks this vec as moved and returns its array. `vecLen()` keeps its value, so the caller can still read it.
    final double[] take() {
        requireLive();
        double[] taken = array;
        markMoved();
        array = DoubleSlice.NO_ELEMENTS;
        return taken;
    }
}

package dev.arraylike;

import static dev.arraylike.kernel.memory.DoubleMemory.BYTES;
import static dev.arraylike.kernel.memory.DoubleMemory.LAYOUT;
import static java.lang.ref.Reference.reachabilityFence;

import dev.arraylike.annotation.Borrows;
import dev.arraylike.annotation.Consumes;
import dev.arraylike.annotation.EndsBorrows;
import dev.arraylike.annotation.Except;
import dev.arraylike.annotation.Specialize;
import dev.arraylike.internal.checks.Checks;
import dev.arraylike.internal.serial.SerializerBarrier;
import dev.arraylike.kernel.memory.DoubleMemory;
import java.lang.foreign.MemorySegment;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.function.LongToDoubleFunction;
import java.util.random.RandomGenerator;

/// The sole owner of contiguous, writable `double` elements: a box or a vec, on or off the heap.
///
/// This base class only shares code. For a parameter, use [DoubleArrayLike].
@Specialize
public abstract sealed class DoubleOwner extends DoubleContainer implements DoubleArrayLike
        permits DoubleBox, DoubleOffHeapBox, DoubleGrowable {
    DoubleOwner() {}

    /// Borrows the elements, writable, in constant time.
    @Borrows
    public abstract DoubleMutSlice asMutSlice();

    /// Passes the elements to a new handle, in constant time, and ends all borrows. Any later use of this
    /// handle throws [UseAfterMoveException].
    @Consumes
    public abstract DoubleOwner move();

    /// Borrows the elements in `[from, to)`, writable, in constant time.
    ///
    /// @throws IndexOutOfBoundsException if the range is not within `[0, len())`
    @Borrows
    public final DoubleMutSlice mutSlice(long from, long to) {
        return asMutSlice().mutSlice(from, to);
    }

    /// As [#mutSlice(long, long)].
    @Borrows
    public final DoubleMutSlice mutSlice(int from, int to) {
        return mutSlice((long) from, (long) to);
    }

    @Override
    public final void edit(Consumer<DoubleMutSlice> action) {
        action.accept(asMutSlice());
    }

    @Override
    public final void setAll(IntToDoubleFunction generator) {
        asMutSlice().setAll(generator);
    }

    @Override
    public final void replaceAll(DoubleUnaryOperator operator) {

        asMutSlice().replaceAll(operator);
    }

    /// As [#setAll], but also for lengths beyond the `int` range.
    public final void setAllLong(LongToDoubleFunction generator) {
        asMutSlice().setAllLong(generator);
    }

    /// As [#swap(int, int)], but also for lengths beyond the `int` range.
    public final void swap(long i, long j) {
        asMutSlice().swap(i, j);
    }

    /// As [#rotateLeft(int)], but also for lengths beyond the `int` range.
    public final void rotateLeft(long distance) {
        asMutSlice().rotateLeft(distance);
    }

    /// As [#rotateRight(int)], but also for lengths beyond the `int` range.
    public final void rotateRight(long distance) {
        asMutSlice().rotateRight(distance);
    }

    @Override
    public final void copyWithin(int from, int to, int dest) {
        asMutSlice().copyWithin(from, to, dest);
    }

    /// As [#copyWithin(int, int, int)], but also for lengths beyond the `int` range.
    public final void copyWithin(long from, long to, long dest) {
        asMutSlice().copyWithin(from, to, dest);
    }

    /// As [#selectNth(int)], but also for lengths beyond the `int` range.
    public final double selectNth(long index) {
        return asMutSlice().selectNth(index);
    }

    /// As [DoubleMutSlice#permute].
    public final void permute(IntArrayView order) {
        asMutSlice().permute(order);
    }

    /// Adds `value` to the element at `index`, in constant time. Integral types wrap, as `+=` does.
    ///
    /// @throws IndexOutOfBoundsException if `index` is not in `[0, len())`
    @Except(boolean.class)
    @SuppressWarnings("cast")
    public final void addAt(int index, double value) {
        set(index, (double) (get(index) + value));
    }

    /// As [#addAt(int, double)], but also for lengths beyond the `int` range.
    @Except(boolean.class)
    public final void addAt(long index, double value) {
        asMutSlice().addAt(index, value);
    }

    /// As [DoubleMutSlice#prefixSum].
    @Except(boolean.class)
    public final void prefixSum() {
        asMutSlice().prefixSum();
    }

    // The overrides below bypass edit(). They are called on short vectors in inner loops, and escape analysis does
    // not always remove the lambda that edit() needs. Its three extra calls also count towards the JIT's limit on the
    // depth of inlining, which a loop over a segment must stay within.

    @Override
    public final void reverse() {
        asMutSlice().reverse();
    }

    @Override
    public final void shuffle(RandomGenerator random) {
        asMutSlice().shuffle(random);
    }

    @Override
    public final void fill(double value) {
        asMutSlice().fill(value);
    }

    @Override
    public final void copyFrom(DoubleArrayView source) {
        asMutSlice().copyFrom(source);
    }

    @Except(boolean.class)
    @Override
    public final void addAssign(DoubleArrayView other) {
        asMutSlice().addAssign(other);
    }

    @Except(boolean.class)
    @Override
    public final void subAssign(DoubleArrayView other) {
        asMutSlice().subAssign(other);
    }

    @Except(boolean.class)
    @Override
    public final void mulAssign(DoubleArrayView other) {
        asMutSlice().mulAssign(other);
    }

    @Except(boolean.class)
    @Override
    public final void scale(double factor) {
        asMutSlice().scale(factor);
    }

    @Except(boolean.class)
    @Override
    public final void addScaled(double factor, DoubleArrayView other) {
        asMutSlice().addScaled(factor, other);
    }

    /// Returns a copy of the elements, as [#toArray] does. This method and [#setElements] form the property that
    /// JavaBeans mappers read and write. Takes linear time, and copies an off-heap or mapped owner onto the heap.
    ///
    /// @throws CapacityException if there are too many elements for an array
    public final double[] getElements() {
        return toArray();
    }

    /// Replaces the elements with a copy of `elements`, in linear time, for JavaBeans mappers. Ends all
    /// borrows. If it throws, nothing changes.
    ///
    /// @throws IllegalArgumentException if this is a box of another length
    /// @throws CapacityException if this is an array vec with too little room
    /// @throws UnsupportedOperationException if this owner is off the heap
    @EndsBorrows
    public final void setElements(double[] elements) {
        requireLive();
        restore(Objects.requireNonNull(elements, "elements"));
        endBorrows();
    }

    /// Replaces the contents with a copy of `elements`. Heap owners override this method, and off-heap owners
    /// throw.
    void restore(double[] elements) {
        throw SerializerBarrier.refusal();
    }

    /// Unboxes the elements that were read from a JSON array. Throws if one is null.
    static double[] unboxed(Iterable<Double> elements) {
        DoubleVec vec = new DoubleVec();
        elements.forEach(element -> vec.push(Checks.presentAt(vec.len(), element)));
        return vec.intoBox().intoArray();
    }

    // The methods below are shared by the off-heap box and vec, whose nearest common superclass is this class.
    // Call them directly: each level of calls counts towards the JIT's limit on the depth of inlining.

    final double getOffHeap(MemorySegment segment, long index, long len) {
        requireLive();
        double element = DoubleMemory.load(segment, Objects.checkIndex(index, len) * BYTES);
        reachabilityFence(this);
        return element;
    }

    final void setOffHeap(MemorySegment segment, long index, long len, double value) {
        requireLive();
        segment.set(LAYOUT, Objects.checkIndex(index, len) * BYTES, value);
        reachabilityFence(this);
    }

    final void freeAndClose() {
        if (isLive()) {
            block().free();
            markClosed();
        }
    }
}

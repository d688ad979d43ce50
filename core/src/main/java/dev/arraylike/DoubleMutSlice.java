package dev.arraylike;

import static dev.arraylike.kernel.memory.DoubleMemory.BYTES;
import static dev.arraylike.kernel.memory.DoubleMemory.LAYOUT;
import static java.lang.ref.Reference.reachabilityFence;

import dev.arraylike.annotation.Borrows;
import dev.arraylike.annotation.Except;
import dev.arraylike.annotation.Specialize;
import dev.arraylike.function.DoubleComparator;
import dev.arraylike.internal.checks.Checks;
import dev.arraylike.internal.offheap.Interop;
import dev.arraylike.internal.streams.Strides;
import dev.arraylike.kernel.arithmetic.DoubleArithmetic;
import dev.arraylike.kernel.arithmetic.DoublePrefixSums;
import dev.arraylike.kernel.arithmetic.Operation;
import dev.arraylike.kernel.memory.DoubleMemory;
import dev.arraylike.kernel.memory.DoubleReordering;
import dev.arraylike.kernel.merge.DoubleMergeSort;
import dev.arraylike.kernel.sort.DoubleQuickselect;
import dev.arraylike.kernel.sort.DoubleSorting;
import java.lang.foreign.MemorySegment;
import java.nio.DoubleBuffer;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.function.LongToDoubleFunction;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/// A writable borrow of contiguous `double` elements, on or off the heap: Rust's `&mut [T]`.
///
/// ```java
/// vec.mutSlice(10, 20).sort(); // sorts that range of vec
/// ```
///
/// It goes stale as a [DoubleSlice] does. Unlike in Rust it is not exclusive: other slices of the same elements stay
/// usable. Threads may write to slices that do not overlap, such as those from [#chunksMut].
///
/// ## Common operations
///
/// | Task | Methods |
/// |---|---|
/// | Create | [`wrap`][#wrap] |
/// | Access | [`len`][#len], [`get`][#get], [`set`][#set], [`fill`][#fill] |
/// | Write in bulk | [`setAll`][#setAll], [`replaceAll`][#replaceAll], [`copyFrom`][#copyFrom] |
/// | Iterate | [`each`][#each], [`iterator`][#iterator], [`stream`][#stream] |
/// | Search | [`contains`][#contains], [`indexOf`][#indexOf], [`binarySearch`][#binarySearch(double)] |
/// | Reorder | [`sort`][#sort], [`reverse`][#reverse], [`shuffle`][#shuffle] |
/// | Reduce (numbers only) | `sum`, `mean`, `min`, `max`, `dot` in [DoubleArrayView] |
/// | Update (numbers only) | `scale`, `addAssign`, `addScaled` in [DoubleArrayLike] |
/// | Borrow parts | [`mutSlice`][#mutSlice], [`splitAtMut`][#splitAtMut], [`chunksMut`][#chunksMut] |
/// | Copy | [`toArray`][#toArray], [`toVec`][#toVec], [`detach`][#detach] |
@Specialize
public final class DoubleMutSlice extends DoubleSlice implements DoubleArrayLike {
    DoubleMutSlice(double @Nullable [] array, MemorySegment segment, long offset, long len, Lender lender, int stamp) {
        super(array, segment, offset, len, lender, stamp);
    }

    /// Borrows the caller's array, so that writes change it. The slice never goes stale.
    public static DoubleMutSlice wrap(double[] array) {
        return writable(DoubleSlice.wrap(array));
    }

    /// Borrows `[from, to)` of the caller's array.
    ///
    /// @throws IndexOutOfBoundsException if the range is not within the array
    public static DoubleMutSlice wrap(double[] array, int from, int to) {
        return writable(DoubleSlice.wrap(array, from, to));
    }

    /// Borrows the caller's segment, as elements in the machine's byte order. Its arena's rules still apply.
    ///
    /// @throws IllegalArgumentException if it is read-only, or its size is not a whole number of elements
    public static DoubleMutSlice wrap(MemorySegment segment) {
        if (segment.isReadOnly()) {
            throw new IllegalArgumentException(
                    "this memory is read-only. Use " + DoubleSlice.class.getSimpleName() + ".wrap.");
        }
        return writable(DoubleSlice.wrap(segment));
    }

    /// Borrows the elements between the buffer's position and its limit, and changes neither.
    ///
    /// @throws IllegalArgumentException if it is read-only, or not in the machine's byte order
    @Except(boolean.class)
    public static DoubleMutSlice wrap(DoubleBuffer buffer) {
        return wrap(Interop.segmentOf(buffer, buffer.order()));
    }

    private static DoubleMutSlice writable(DoubleSlice s) {
        return new DoubleMutSlice(s.array, s.segment, s.offset, s.len, s.lender, s.stamp);
    }

    @Override
    public void set(int index, double value) {
        lender.requireLent(stamp, this);
        if (array != null) { // DoubleSlice.get explains the test for a zero offset.
            array[((int) offset == 0 ? 0 : (int) offset) + Objects.checkIndex(index, (int) len)] = value;
        } else {
            segment.set(LAYOUT, offset * BYTES + Objects.checkIndex(index, len) * BYTES, value);
            reachabilityFence(this);
        }
    }

    /// As [#set(int, double)], but also for lengths beyond the `int` range. On the heap, a loop over a `long` index
    /// is many times slower.
    public void set(long index, double value) {
        DoubleMemory.set(storage(), offset + Objects.checkIndex(index, len), value);
        reachabilityFence(this);
    }

    /// Borrows the elements in `[from, to)`, writable, in constant time.
    ///
    /// @throws IndexOutOfBoundsException if the range is not within `[0, len())`
    @Borrows
    public DoubleMutSlice mutSlice(long from, long to) {
        return writable(slice(from, to));
    }

    /// As [#mutSlice(long, long)].
    @Borrows
    public DoubleMutSlice mutSlice(int from, int to) {
        return mutSlice((long) from, (long) to);
    }

    /// As [#splitAt], with writable parts.
    @Borrows
    public Split<DoubleMutSlice> splitAtMut(long index) {
        Checks.position(index, longLen());
        return new Split<>(mutSlice(0, index), mutSlice(index, len));
    }

    /// As [#splitAtMut(long)].
    @Borrows
    public Split<DoubleMutSlice> splitAtMut(int index) {
        return splitAtMut((long) index);
    }

    /// As [#chunks], with writable chunks.
    @Borrows
    public Iterable<DoubleMutSlice> chunksMut(long size) {
        return DoubleIterators.writablePieces(this, Strides.chunks(longLen(), size));
    }

    /// As [#chunksMut(long)].
    @Borrows
    public Iterable<DoubleMutSlice> chunksMut(int size) {
        return chunksMut((long) size);
    }

    @Override
    public DoubleMutSlice detach() {
        return privateCopy();
    }

    @Override
    public void edit(Consumer<DoubleMutSlice> action) {
        requireLive();
        action.accept(this);
    }

    @Override
    public void swap(int i, int j) {
        lender.requireLent(stamp, this);
        if (array == null) {
            swap((long) i, j);
            return;
        }
        int p = (int) offset + Objects.checkIndex(i, (int) len);
        int q = (int) offset + Objects.checkIndex(j, (int) len);
        double first = array[p];
        array[p] = array[q];
        array[q] = first;
    }

    /// As [#swap(int, int)], but also for lengths beyond the `int` range.
    public void swap(long i, long j) {
        DoubleMemory.swap(storage(), offset + Objects.checkIndex(i, len), offset + Objects.checkIndex(j, len));
        reachabilityFence(this);
    }

    @Override
    public void fill(double value) {
        DoubleMemory.fill(storage(), offset, len, value);
        reachabilityFence(this);
    }

    @Override
    public void setAll(IntToDoubleFunction generator) {
        DoubleEdits.setAll(this, 0, generator);
    }

    /// As [#setAll], but also for lengths beyond the `int` range.
    public void setAllLong(LongToDoubleFunction generator) {
        DoubleEdits.setAllLong(this, generator);
    }

    @Override
    public void replaceAll(DoubleUnaryOperator operator) {
        DoubleEdits.replaceAll(this, operator);
    }

    @Override
    public void reverse() {
        DoubleReordering.reverse(storage(), offset, len);
        reachabilityFence(this);
    }

    @Override
    public void rotateLeft(int distance) {
        rotateLeft((long) distance);
    }

    /// As [#rotateLeft(int)], but also for lengths beyond the `int` range.
    public void rotateLeft(long distance) {
        DoubleReordering.rotateLeft(storage(), offset, len, Checks.position(distance, len));
        reachabilityFence(this);
    }

    @Override
    public void rotateRight(int distance) {
        rotateRight((long) distance);
    }

    /// As [#rotateRight(int)], but also for lengths beyond the `int` range.
    public void rotateRight(long distance) {
        rotateLeft(len - Checks.position(distance, longLen()));
    }

    @Override
    public void copyFrom(DoubleArrayView source) {
        operand(source).copyTo(storage(), offset);
        reachabilityFence(this);
    }

    @Override
    public void copyWithin(int from, int to, int dest) {
        copyWithin((long) from, to, dest);
    }

    /// As [#copyWithin(int, int, int)], but also for lengths beyond the `int` range.
    public void copyWithin(long from, long to, long dest) {
        DoubleSlice source = slice(from, to);
        source.copyTo(storage(), offset + Objects.checkFromIndexSize(dest, source.len, len));
    }

    @Override
    public void sort() {
        DoubleSorting.sort(storage(), offset, len, false);
        reachabilityFence(this);
    }

    @Override
    public void parallelSort() {
        DoubleSorting.sort(storage(), offset, len, true);
        reachabilityFence(this);
    }

    @Override
    public void sort(DoubleComparator order) {
        Objects.requireNonNull(order, "order");
        DoubleMergeSort.sort(storage(), offset, len, order, this::requireLive, () -> Watch.overwritten(this, "sort"));
        reachabilityFence(this);
    }

    @Override
    public double selectNth(int index) {
        return selectNth((long) index);
    }

    /// As [#selectNth(int)], but also for lengths beyond the `int` range.
    public double selectNth(long index) {
        DoubleQuickselect.select(storage(), offset, len, Objects.checkIndex(index, len));
        return get(index);
    }

    @Override
    public void shuffle(RandomGenerator random) {
        Objects.requireNonNull(random, "random");
        for (long i = longLen() - 1; i >= Integer.MAX_VALUE; i--) {
            swap(i, random.nextLong(i + 1));
        }
        for (int i = (int) Math.min(len, Integer.MAX_VALUE) - 1; i > 0; i--) {
            swap(i, (int) random.nextLong(i + 1L));
        }
    }

    /// Moves the element at `order.get(i)` to index `i`, for every `i`. Passing the result of `argSort` sorts the
    /// elements. Takes linear time, and a temporary copy.
    ///
    /// @throws IllegalArgumentException if `order` is not a permutation of the indexes
    public void permute(IntArrayView order) {
        DoubleEdits.permute(this, order.asSlice());
    }

    /// Adds `value` to the element at `index`, in constant time. Integral types wrap, as `+=` does.
    ///
    /// @throws IndexOutOfBoundsException if `index` is not in `[0, len())`
    @Except(boolean.class)
    public void addAt(int index, double value) {
        lender.requireLent(stamp, this);
        if (array != null) {
            array[(int) offset + Objects.checkIndex(index, (int) len)] += value;
        } else {
            addAt((long) index, value);
        }
    }

    /// As [#addAt(int, double)], but also for lengths beyond the `int` range.
    @Except(boolean.class)
    @SuppressWarnings("cast")
    public void addAt(long index, double value) {
        Object storage = storage();
        long at = offset + Objects.checkIndex(index, len);
        DoubleMemory.set(storage, at, (double) (DoubleMemory.get(storage, at) + value));
        reachabilityFence(this);
    }

    /// Adds to each element all those before it, from left to right: NumPy's `cumsum`, in place. Integral types
    /// wrap. Takes linear time.
    @Except(boolean.class)
    public void prefixSum() {
        DoublePrefixSums.apply(storage(), offset, len);
        reachabilityFence(this);
    }

    @Except(boolean.class)
    @Override
    public void addAssign(DoubleArrayView other) {
        apply(Operation.ADD, other, ZERO);
    }

    @Except(boolean.class)
    @Override
    public void subAssign(DoubleArrayView other) {
        apply(Operation.SUBTRACT, other, ZERO);
    }

    @Except(boolean.class)
    @Override
    public void mulAssign(DoubleArrayView other) {
        apply(Operation.MULTIPLY, other, ZERO);
    }

    @Except(boolean.class)
    @Override
    public void scale(double factor) {
        apply(Operation.SCALE, this, factor);
    }

    @Except(boolean.class)
    @Override
    public void addScaled(double factor, DoubleArrayView other) {
        apply(Operation.ADD_SCALED, other, factor);
    }

    @Except(boolean.class)
    private void apply(Operation operation, DoubleArrayView other, double factor) {
        DoubleSlice that = operand(other);
        DoubleArithmetic.apply(operation, storage(), offset, that.storage(), that.offset, len, factor);
        reachabilityFence(this);
        reachabilityFence(that);
    }
}

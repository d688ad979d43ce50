package dev.arraylike;

import static dev.arraylike.kernel.memory.DoubleMemory.BYTES;
import static dev.arraylike.kernel.memory.DoubleMemory.LAYOUT;
import static dev.arraylike.kernel.memory.MappedMemory.bits;
import static dev.arraylike.kernel.memory.MappedMemory.opaque;
import static java.lang.ref.Reference.reachabilityFence;

import dev.arraylike.annotation.Borrows;
import dev.arraylike.annotation.Except;
import dev.arraylike.annotation.JsonArray;
import dev.arraylike.annotation.Specialize;
import dev.arraylike.function.DoubleBiPredicate;
import dev.arraylike.function.DoubleComparator;
import dev.arraylike.internal.checks.Checks;
import dev.arraylike.internal.checks.Growth;
import dev.arraylike.internal.offheap.DoubleLending;
import dev.arraylike.internal.offheap.Interop;
import dev.arraylike.internal.offheap.NativeBlock;
import dev.arraylike.internal.serial.SerializerBarrier;
import dev.arraylike.internal.streams.Pieces;
import dev.arraylike.internal.streams.RangeSpliterator;
import dev.arraylike.internal.streams.Streams;
import dev.arraylike.internal.streams.Strides;
import dev.arraylike.kernel.memory.DoubleMemory;
import dev.arraylike.kernel.memory.DoubleWarmUp;
import dev.arraylike.kernel.memory.MappedMemory;
import dev.arraylike.kernel.search.DoubleSearch;
import java.lang.foreign.MemorySegment;
import java.nio.DoubleBuffer;
import java.util.List;
import java.util.Objects;
import java.util.PrimitiveIterator;
import java.util.Spliterator;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.DoublePredicate;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/// A read-only borrow of contiguous `double` elements, on or off the heap: Rust's `&[T]`.
///
/// ```java
/// DoubleSlice row = matrix.slice(r * columns, (r + 1) * columns); // no copy
/// ```
///
/// A slice goes stale when its owner is moved or closed, or completes a call that can change its length or capacity.
/// Any use then throws [StaleBorrowException]. Unlike in Rust, others may write the elements while they are borrowed,
/// and the slice shows what they write.
///
/// ## Common operations
///
/// | Task | Methods |
/// |---|---|
/// | Create | [`wrap`][#wrap] |
/// | Read | [`len`][#len], [`get`][#get], [`first`][#first], [`last`][#last] |
/// | Iterate | [`each`][#each], [`iterator`][#iterator], [`stream`][#stream] |
/// | Search | [`contains`][#contains], [`indexOf`][#indexOf], [`binarySearch`][#binarySearch(double)] |
/// | Reduce (numbers only) | `sum`, `mean`, `min`, `max`, `dot` in [DoubleArrayView] |
/// | Borrow parts | [`slice`][#slice], [`splitAt`][#splitAt], [`chunks`][#chunks], [`windows`][#windows] |
/// | Copy | [`toArray`][#toArray], [`toVec`][#toVec], [`detach`][#detach] |
/// | Share the memory | [`asSegment`][#asSegment] |
@Specialize
@JsonArray
public sealed class DoubleSlice implements DoubleArrayView permits DoubleMutSlice {
    static final double[] NO_ELEMENTS = {};
    static final double ZERO = (new double[1])[0];
    static final DoubleSlice EMPTY = wrap(NO_ELEMENTS);

    // One class serves heap and off-heap storage: two subclasses would stop the JIT from vectorising callers'
    // loops. To tell the storages apart, test the array for null, not the segment. Testing the segment would leave
    // a null check of the array in the loop, which also stops vectorisation.
    final double @Nullable [] array;
    final MemorySegment segment;
    final long offset;
    final long len;
    final Lender lender;
    final int stamp;

    /// Always null. The field's type makes Gson and Kryo reject this class.
    @SuppressWarnings("unused")
    private @Nullable SerializerBarrier barrier;

    DoubleSlice(double @Nullable [] array, MemorySegment segment, long offset, long len, Lender lender, int stamp) {
        this.array = array;
        this.segment = segment;
        this.offset = offset;
        this.len = len;
        this.lender = lender;
        this.stamp = stamp;
    }

    /// Borrows the caller's array. The slice never goes stale.
    public static DoubleSlice wrap(double[] array) {
        return wrap(array, 0, array.length);
    }

    /// Borrows `[from, to)` of the caller's array.
    ///
    /// @throws IndexOutOfBoundsException if the range is not within the array
    public static DoubleSlice wrap(double[] array, int from, int to) {
        Checks.range(from, to, array.length);
        return new DoubleSlice(array, MemorySegment.NULL, from, to - from, Lender.Caller.INSTANCE, 0);
    }

    /// Borrows the caller's segment, as elements in the machine's byte order. Its arena's rules still apply.
    ///
    /// The slice cannot detect memory that is freed without the arena's knowledge, such as by a native library.
    /// Reading such memory gives other data, or crashes the JVM.
    ///
    /// @throws IllegalArgumentException if its size is not a whole number of elements
    public static DoubleSlice wrap(MemorySegment segment) {
        long len = Interop.length(segment, BYTES);
        double[] array = DoubleLending.arrayBehind(segment);
        return array != null
                ? wrap(array).slice(segment.address() / BYTES, segment.address() / BYTES + len)
                : new DoubleSlice(
                        null, DoubleWarmUp.before(NativeBlock.keeping(segment)), 0, len, Lender.Caller.INSTANCE, 0);
    }

    /// Borrows the elements between the buffer's position and its limit, and changes neither. Like
    /// [#wrap(MemorySegment)], it cannot detect memory that a native library frees.
    ///
    /// @throws IllegalArgumentException if the buffer is not in the machine's byte order
    @Except(boolean.class)
    public static DoubleSlice wrap(DoubleBuffer buffer) {
        return wrap(Interop.segmentOf(buffer, buffer.order()));
    }

    @Override
    public final int len() {
        return Limits.toInt(longLen(), "len", "longLen");
    }

    @Override
    public final long longLen() {
        lender.requireLent(stamp, this);
        return len;
    }

    @Override
    public final double get(int index) {
        lender.requireLent(stamp, this);
        if (array != null) {
            // The test for zero looks redundant. If the profile has seen only zero offsets, it lets the JIT
            // treat the offset as a constant. C2 does not vectorise a loop that reads and writes at
            // different unknown offsets, because the accesses might alias (JDK-8324751).
            return array[((int) offset == 0 ? 0 : (int) offset) + Objects.checkIndex(index, (int) len)];
        }
        // Inlined by hand: the JIT does not inline a helper from a rarely taken branch, and the remaining call
        // would slow the caller's whole loop. MappedMemory explains the opaque() call.
        double element = segment.get(LAYOUT, offset * BYTES + Objects.checkIndex(index, len) * BYTES);
        reachabilityFence(this);
        return segment.getClass() == MappedMemory.PLAIN_SEGMENT
                ? element
                : MappedMemory.asDouble(opaque(bits(element)));
    }

    /// As [#get(int)], but also for lengths beyond the `int` range. On the heap, a loop over a `long` index is many
    /// times slower.
    public final double get(long index) {
        return fencedElement(DoubleMemory.get(storage(), offset + Objects.checkIndex(index, len)));
    }

    /// Returns whether the borrow has ended. Once it has, only this method, `toString` and `contentToString` work.
    public final boolean isStale() {
        return !lender.stillLends(stamp);
    }

    @Override
    @Borrows
    public final DoubleSlice asSlice() {
        return new DoubleSlice(array, segment, offset, longLen(), lender, stamp);
    }

    /// Borrows the elements in `[from, to)`, read-only, in constant time.
    ///
    /// @throws IndexOutOfBoundsException if the range is not within `[0, len())`
    @Borrows
    public final DoubleSlice slice(long from, long to) {
        Checks.range(from, to, longLen());
        return new DoubleSlice(array, segment, offset + from, to - from, lender, stamp);
    }

    /// As [#slice(long, long)].
    @Borrows
    public final DoubleSlice slice(int from, int to) {
        // Compare ints here: the JIT hoists these checks out of the caller's loop only if they are int
        // comparisons.
        if (from < 0 || to < 0 || to - from < 0 || to > (int) Math.min(longLen(), Integer.MAX_VALUE)) {
            Checks.range(from, to, longLen());
        }
        return new DoubleSlice(array, segment, offsetOf(from), to - from, lender, stamp);
    }

    /// Borrows the elements before `index`, and those from it on.
    ///
    /// @throws IndexOutOfBoundsException if `index` is not in `[0, len()]`
    @Borrows
    public final Split<DoubleSlice> splitAt(long index) {
        Checks.position(index, longLen());
        return new Split<>(slice(0, index), slice(index, len));
    }

    /// As [#splitAt(long)].
    @Borrows
    public final Split<DoubleSlice> splitAt(int index) {
        return splitAt((long) index);
    }

    /// Borrows `size` elements at a time. The last chunk may be shorter.
    ///
    /// @throws IllegalArgumentException if `size` is less than 1
    @Borrows
    public final Iterable<DoubleSlice> chunks(long size) {
        return DoubleIterators.pieces(this, Strides.chunks(longLen(), size));
    }

    /// As [#chunks(long)].
    @Borrows
    public final Iterable<DoubleSlice> chunks(int size) {
        return chunks((long) size);
    }

    /// Borrows every window of `size` consecutive elements. Each window starts one element after the previous
    /// window. A slice shorter than `size` has no windows.
    ///
    /// @throws IllegalArgumentException if `size` is less than 1
    @Borrows
    public final Iterable<DoubleSlice> windows(long size) {
        return DoubleIterators.pieces(this, Strides.windows(longLen(), size));
    }

    /// As [#windows(long)].
    @Borrows
    public final Iterable<DoubleSlice> windows(int size) {
        return windows((long) size);
    }

    /// Borrows the parts between elements that equal `separator`. There is always one more part than there are
    /// separators, so parts may be empty.
    @Borrows
    public final Iterable<DoubleSlice> split(double separator) {
        return Pieces.split(this::longLen, from -> slice(from, len).indexOfLong(separator), this::slice);
    }

    /// As [#split(double)], at each element that passes `isSeparator`.
    @Borrows
    public final Iterable<DoubleSlice> split(DoublePredicate isSeparator) {
        return DoubleScans.split(this, isSeparator);
    }

    /// As `chunks`, but the length must be a multiple of `size`, as for the rows of a matrix.
    ///
    /// @throws IllegalArgumentException if `size` is less than 1, or leaves a remainder
    @Borrows
    public final Iterable<DoubleSlice> chunksExact(long size) {
        return DoubleIterators.pieces(this, Strides.exactChunks(longLen(), size));
    }

    /// As [#chunksExact(long)].
    @Borrows
    public final Iterable<DoubleSlice> chunksExact(int size) {
        return chunksExact((long) size);
    }

    /// Borrows `size` elements at a time, from the end backwards. The last chunk, at the start, may be shorter.
    ///
    /// @throws IllegalArgumentException if `size` is less than 1
    @Borrows
    public final Iterable<DoubleSlice> rchunks(long size) {
        return DoubleIterators.pieces(this, Strides.reverseChunks(longLen(), size));
    }

    /// As [#rchunks(long)].
    @Borrows
    public final Iterable<DoubleSlice> rchunks(int size) {
        return rchunks((long) size);
    }

    /// Borrows each run of consecutive elements that belong together. `together` receives an element and its
    /// successor, and returns false to start a new run. The runs are found lazily, in one pass.
    @Borrows
    public final Iterable<DoubleSlice> chunkBy(DoubleBiPredicate together) {
        return DoubleScans.chunkBy(this, together);
    }

    /// Returns the index of the first element that passes `test`, or -1. It tests no later element.
    ///
    /// @throws StaleBorrowException if `test` ends the borrow
    public final int position(DoublePredicate test) {
        return Limits.toInt(positionLong(test), "position", "positionLong");
    }

    /// As [#position], but also for lengths beyond the `int` range.
    public final long positionLong(DoublePredicate test) {
        return DoubleScans.position(this, test, true);
    }

    /// Returns whether any element passes `test`. It stops at the first element that passes, and throws as
    /// [#position] does.
    public final boolean any(DoublePredicate test) {
        return positionLong(test) >= 0;
    }

    /// Returns whether every element passes `test`, or true if there are no elements. It stops at the first that
    /// fails, and throws as [#position] does.
    public final boolean all(DoublePredicate test) {
        return DoubleScans.position(this, test, false) < 0;
    }

    /// Returns how many elements pass `test`, in one pass.
    ///
    /// @throws StaleBorrowException if `test` ends the borrow
    public final long countIf(DoublePredicate test) {
        return DoubleScans.count(this, test);
    }

    /// As [#binarySearch(double)], among elements that are sorted by `order`.
    ///
    /// @throws StaleBorrowException if `order` ends the borrow
    public final int binarySearch(double key, DoubleComparator order) {
        return Limits.toInt(binarySearchLong(key, order), "binarySearch", "binarySearchLong");
    }

    /// As [#binarySearch(double, DoubleComparator)], but also for lengths beyond the `int` range.
    public final long binarySearchLong(double key, DoubleComparator order) {
        return DoubleScans.binarySearch(this, key, order);
    }

    /// Returns whether no element comes after its successor by `order`, in at most one pass.
    ///
    /// @throws StaleBorrowException if `order` ends the borrow
    public final boolean isSorted(DoubleComparator order) {
        return DoubleScans.isSorted(this, order);
    }

    /// Returns a slice over a private copy of the elements, which never goes stale.
    ///
    /// The copy is on the heap if it fits in an array. A longer copy is off-heap, and is freed when no slice of it
    /// is reachable.
    public DoubleSlice detach() {
        return privateCopy().asSlice();
    }

    /// Returns the elements as a segment, without a copy. It is read-only unless this is a [DoubleMutSlice].
    ///
    /// The segment does not go stale, but any access throws once off-heap memory has been freed.
    ///
    /// If the owner becomes unreachable without being closed, the returned segment keeps its memory alive. A
    /// segment sliced from the returned segment does not. After many calls for different ranges, only closing the
    /// owner frees the memory.
    ///
    /// @throws UnsupportedOperationException for booleans on the heap, for which the JDK has no segment
    public final MemorySegment asSegment() {
        return DoubleLending.segment(storage(), offset, len, this instanceof DoubleMutSlice, lender.block());
    }

    /// Returns the elements as a buffer, without a copy. It is read-only unless this is a [DoubleMutSlice].
    ///
    /// The buffer does not go stale, but any access throws once off-heap memory has been freed.
    ///
    /// If the owner becomes unreachable without being closed, the buffer keeps its memory alive. So does a buffer
    /// sliced from it.
    ///
    /// @throws CapacityException if the elements are off-heap and take 2 GB or more
    /// @throws UnsupportedOperationException if this wraps a read-only heap buffer or an array of another type,
    ///     other than a `byte[]`
    @Except(boolean.class)
    public final DoubleBuffer asBuffer() {
        Limits.requireFitsBuffer(array == null ? longLen() * BYTES : 0);
        return DoubleLending.buffer(storage(), offset, len, this instanceof DoubleMutSlice, lender.block());
    }

    @Override
    @Borrows
    public final PrimitiveIterator.OfDouble iterator() {
        return DoubleIterators.of(this);
    }

    @Override
    public final Spliterator<Double> spliterator() {
        return RangeSpliterator.of(
                new Watch(this), (from, to, action) -> DoubleStreaming.feed(this, from, to, action::accept));
    }

    @Override
    public final void each(DoubleConsumer action) {
        DoubleScans.each(this, action);
    }

    @Override
    public final void forEach(Consumer<? super Double> action) {
        DoubleScans.forEach(this, action);
    }

    @Override
    public final double first() {
        Checks.notEmpty(longLen(), "first");
        return get(0L);
    }

    @Override
    public final DoubleStream stream() {
        return Streams.ofDouble(new Watch(this), (from, to, action) -> DoubleStreaming.feed(this, from, to, action));
    }

    @Override
    public final double last() {
        Checks.notEmpty(longLen(), "last");
        return get(len - 1);
    }

    @Override
    public final long binarySearchLong(double key) {
        return fenced(DoubleSearch.bisect(storage(), offset, len, key));
    }

    @Override
    public final long partitionPointLong(DoublePredicate test) {
        return DoubleScans.partitionPoint(this, test);
    }

    @Override
    public final boolean startsWith(DoubleArrayView prefix) {
        return prefix.longLen() <= longLen() && slice(0, prefix.longLen()).contentEquals(prefix);
    }

    @Override
    public final boolean endsWith(DoubleArrayView suffix) {
        return suffix.longLen() <= longLen()
                && slice(len - suffix.longLen(), len).contentEquals(suffix);
    }

    @Override
    public final double[] toArray() {
        return fenced(DoubleMemory.toArray(storage(), offset, Limits.arrayLength(len)));
    }

    @Override
    public final String contentToString() {
        return Contents.format(this, this::get);
    }

    @Override
    public final boolean equals(@Nullable Object other) {
        requireLive();
        return other instanceof DoubleArrayView view && contentEquals(view);
    }

    @Override
    public final int hashCode() {
        return contentHashCode();
    }

    @Override
    public final String toString() {
        return contentToString();
    }

    /// Throws if this slice is stale. The hottest methods inline this by hand, because the JIT may fail to inline a
    /// call from so small a method. See [Lender#requireLive].
    final void requireLive() {
        lender.requireLent(stamp, this);
    }

    /// The position of `index` in the storage. On the heap the addition is in `int`, because a `long` addition
    /// defeats range-check elimination in a loop over sub-slices.
    final long offsetOf(int index) {
        return array != null ? (int) offset + index : offset + index;
    }

    /// Returns `view` as a slice. If it is a slice already, returns it as it is, which saves an allocation.
    static DoubleSlice of(DoubleArrayView view) {
        return view instanceof DoubleSlice slice ? slice : view.asSlice();
    }

    /// As [#of], but does not *pin* a deque. A pinned deque keeps its head in place for the sake of the slice, so
    /// rotating it has to move every element. The caller must run no user code while it uses the slice, because
    /// that code could rotate the deque.
    static DoubleSlice toRead(DoubleArrayView view) {
        return view instanceof DoubleDeque deque ? deque.unpinnedSlice() : of(view);
    }

    /// Returns the array or the segment, for a kernel. The caller must end with a `reachabilityFence` on this
    /// slice, or the cleaner could free the memory while the kernel is using it.
    final Object storage() {
        lender.requireLent(stamp, this);
        return array != null ? array : segment;
    }

    /// As [#storage], but also throws now if the segment is closed or confined to another thread. Use it where
    /// failing halfway would do harm.
    final Object accessibleStorage() {
        Object storage = storage();
        if (array == null) {
            Interop.requireAccessible(segment);
        }
        return storage;
    }

    /// Returns `other` as a slice for an elementwise operation. Throws if its length differs from this slice's.
    final DoubleSlice operand(DoubleArrayView other) {
        DoubleSlice that = of(other);
        Checks.sameLength(longLen(), that.longLen());
        return that;
    }

    final void copyTo(Object target, long at) {
        DoubleMemory.copy(storage(), offset, target, at, len);
        reachabilityFence(this);
    }

    final DoubleMutSlice privateCopy() {
        return longLen() <= Growth.MAX_ARRAY_LENGTH
                ? DoubleMutSlice.wrap(toArray())
                : DoubleOffHeapBox.copyOf(this).asMutSlice();
    }

    /// Returns `result`, and keeps this slice reachable until it has been computed. See [#storage].
    final long fenced(long result) {
        reachabilityFence(this);
        return result;
    }

    /// As [#fenced(long)], for other types of result. The JIT eliminates the boxing of a primitive.
    final <T> T fenced(T result) {
        reachabilityFence(this);
        return result;
    }

    final double fencedElement(double result) {
        reachabilityFence(this);
        return result;
    }

    @JsonArray
    final List<Double> toJson() {
        return asList();
    }
}

package dev.arraylike;

import static dev.arraylike.kernel.memory.DoubleMemory.BYTES;
import static dev.arraylike.kernel.memory.DoubleMemory.LAYOUT;
import static java.lang.ref.Reference.reachabilityFence;

import dev.arraylike.annotation.Borrows;
import dev.arraylike.annotation.Closes;
import dev.arraylike.annotation.Consumes;
import dev.arraylike.annotation.EndsBorrows;
import dev.arraylike.annotation.JsonArray;
import dev.arraylike.annotation.Specialize;
import dev.arraylike.internal.checks.Checks;
import dev.arraylike.internal.checks.Growth;
import dev.arraylike.internal.offheap.Interop;
import dev.arraylike.internal.offheap.NativeBlock;
import dev.arraylike.internal.serial.SerializerBarrier;
import dev.arraylike.internal.streams.Streams;
import dev.arraylike.kernel.memory.DoubleMemory;
import dev.arraylike.kernel.memory.DoubleWarmUp;
import java.lang.foreign.MemorySegment;
import java.util.function.DoubleConsumer;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/// A growable sequence of `double` elements outside the heap, where there may be 2^31 or more of them.
///
/// It grows as a [DoubleVec] does, and its memory is managed as a [DoubleOffHeapBox]'s is. Growing copies the
/// elements to a new block and frees the old one at once, so for a moment it needs both. If it cannot get the memory,
/// it throws [CapacityException] and keeps its contents.
///
/// ## Common operations
///
/// | Task | Methods |
/// |---|---|
/// | Create | [`of`][#of], [`withCapacity`][#withCapacity], [`confined`][#confined] |
/// | Access | [`len`][#len], [`longLen`][#longLen], [`get`][#get], [`set`][#set] |
/// | Add | [`push`][#push], [`insert`][#insert], [`extend`][#extend] |
/// | Remove | [`pop`][#pop], [`removeAt`][#removeAt], [`retain`][#retain], [`clear`][#clear] |
/// | Iterate | [`each`][#each], [`iterator`][#iterator], [`stream`][#stream] |
/// | Search | [`contains`][#contains], [`indexOf`][#indexOf], [`binarySearch`][#binarySearch(double)] |
/// | Reorder | [`sort`][#sort], [`reverse`][#reverse], [`shuffle`][#shuffle] |
/// | Reduce (numbers only) | `sum`, `mean`, `min`, `max`, `dot` in [DoubleArrayView] |
/// | Update (numbers only) | `scale`, `addAssign`, `addScaled` in [DoubleArrayLike] |
/// | Borrow | [`asSlice`][#asSlice], [`slice`][#slice], [`mutSlice`][#mutSlice] |
/// | Convert | [`toArray`][#toArray], [`intoBox`][#intoBox] |
/// | Free | [`close`][#close] |
@Specialize
public final class DoubleOffHeapVec extends DoubleGrowable implements AutoCloseable {
    /// Always null. The field's type makes Gson and Kryo reject this class.
    @SuppressWarnings("unused")
    private @Nullable SerializerBarrier barrier;

    private NativeBlock block;
    // The segment and the capacity are cached from the block, which saves a load on each access.
    private MemorySegment segment;
    private long capacity;
    private long len;

    /// Creates an empty vec, which allocates on its first push.
    public DoubleOffHeapVec() {
        this(NativeBlock.empty(), 0);
    }

    DoubleOffHeapVec(NativeBlock block, long len) {
        this.block = block;
        this.len = len;
        segment = DoubleWarmUp.before(block.segment());
        capacity = segment.byteSize() / BYTES;
    }

    /// Makes Jackson reject this class. Without this constructor, it would read any JSON object as an empty vec.
    @JsonArray
    @SuppressWarnings({"unused", "NullAway.Init"})
    private DoubleOffHeapVec(Iterable<Double> elements) {
        throw SerializerBarrier.refusal();
    }

    /// Returns a vec with a copy of `elements`.
    public static DoubleOffHeapVec of(double... elements) {
        return copyOf(DoubleSlice.wrap(elements));
    }

    /// Returns an empty vec with room for exactly `capacity` elements.
    public static DoubleOffHeapVec withCapacity(long capacity) {
        return new DoubleOffHeapVec(Limits.allocate(Checks.notNegative(capacity, "capacity"), BYTES, false), 0);
    }

    /// As [#withCapacity(long)].
    public static DoubleOffHeapVec withCapacity(int capacity) {
        return withCapacity((long) capacity);
    }

    /// Returns an empty vec for the calling thread alone, as [DoubleOffHeapBox#confined] describes. A confined vec
    /// is also much cheaper to grow.
    public static DoubleOffHeapVec confined() {
        return confined(0);
    }

    /// As [#confined()], with room for exactly `capacity` elements.
    public static DoubleOffHeapVec confined(long capacity) {
        return new DoubleOffHeapVec(Limits.allocate(Checks.notNegative(capacity, "capacity"), BYTES, true), 0);
    }

    /// As [#confined(long)].
    public static DoubleOffHeapVec confined(int capacity) {
        return confined((long) capacity);
    }

    /// Returns a vec with a copy of the elements of `source`.
    public static DoubleOffHeapVec copyOf(DoubleArrayView source) {
        return DoubleOffHeapBox.copyOf(source).intoVec();
    }

    /// As [DoubleVec#concat], but also for lengths beyond the `int` range.
    public static DoubleOffHeapVec concat(DoubleArrayView... sources) {
        try (DoubleOffHeapVec vec = withCapacity(Limits.total(sources))) {
            for (DoubleArrayView source : sources) {
                vec.extend(source);
            }
            return vec.move();
        }
    }

    /// As [DoubleVec#repeat], but also for lengths beyond the `int` range.
    public static DoubleOffHeapVec repeat(DoubleArrayView source, long times) {
        DoubleSlice elements = source.asSlice();
        long len = Limits.repeated(elements, times);
        try (DoubleOffHeapVec vec = withCapacity(len)) {
            DoubleEdits.repeat(vec, elements, len);
            return vec.move();
        }
    }

    /// As [#repeat(DoubleArrayView, long)].
    public static DoubleOffHeapVec repeat(DoubleArrayView source, int times) {
        return repeat(source, (long) times);
    }

    /// Returns a vec of `len` elements, where element `i` is what `generator` returns for `i`.
    public static DoubleOffHeapVec fromFn(int len, IntToDoubleFunction generator) {
        return DoubleOffHeapBox.fromFn(len, generator).intoVec();
    }

    /// As [DoubleVec#fromStream], but also for lengths beyond the `int` range.
    public static DoubleOffHeapVec fromStream(DoubleStream stream) {
        try (DoubleOffHeapVec vec = new DoubleOffHeapVec()) {
            DoubleConsumer push = vec::push;
            Streams.drain(stream, push);
            return vec.move();
        }
    }

    @Override
    public int len() {
        return Limits.toInt(longLen(), "len", "longLen");
    }

    @Override
    public long longLen() {
        requireLive();
        return len;
    }

    @Override
    public long capacity() {
        requireLive();
        return capacity;
    }

    @Override
    public double get(int index) {
        return getOffHeap(segment, index, len);
    }

    /// As [#get(int)], but also for lengths beyond the `int` range.
    public double get(long index) {
        return getOffHeap(segment, index, len);
    }

    @Override
    public void set(int index, double value) {
        setOffHeap(segment, index, len, value);
    }

    /// As [#set(int, double)], but also for lengths beyond the `int` range.
    public void set(long index, double value) {
        setOffHeap(segment, index, len, value);
    }

    @Override
    @EndsBorrows
    public void push(double value) {
        long end = len;
        if (end == capacity) { // A moved or closed vec has no room, so only this branch checks for those states.
            grow(longLen() + 1);
        }
        segment.set(LAYOUT, end * BYTES, value);
        len = end + 1;
        endBorrows();
        reachabilityFence(this);
    }

    @Override
    @EndsBorrows
    public double pop() {
        if (len == 0) { // Also true of a moved or closed vec, for which longLen() throws.
            Checks.notEmpty(longLen(), "pop");
        }
        double last = DoubleMemory.load(segment, (len - 1) * BYTES);
        len--;
        endBorrows();
        reachabilityFence(this);
        return last;
    }

    @Override
    @EndsBorrows
    public double swapRemove(int index) {
        double removed = get(index);
        segment.set(LAYOUT, index * BYTES, DoubleMemory.load(segment, (len - 1) * BYTES));
        len--;
        endBorrows();
        reachabilityFence(this);
        return removed;
    }

    /// As [#drain(int, int)], but also for lengths beyond the `int` range. The result is off-heap too, and the
    /// caller closes it.
    @EndsBorrows
    public DoubleOffHeapVec drain(long from, long to) {
        DoubleOffHeapVec removed = copyOf(slice(from, to));
        openGap(from, to, 0);
        return removed;
    }

    /// As [#splitOff(int)], but also for lengths beyond the `int` range. The result is off-heap too, and the caller
    /// closes it.
    @EndsBorrows
    public DoubleOffHeapVec splitOff(long at) {
        return drain(Checks.position(at, longLen()), len);
    }

    /// Makes room for at least `additional` more elements, growing as a push does. Ends all borrows.
    @EndsBorrows
    public void reserve(long additional) {
        requireUsable();
        reserveAmortised(additional);
    }

    /// As [#reserve(long)].
    @EndsBorrows
    public void reserve(int additional) {
        reserve((long) additional);
    }

    /// As [#reserve], but grows no further than it has to. Calling it before each push takes quadratic time.
    @EndsBorrows
    public void reserveExact(long additional) {
        setCapacity(Math.max(capacity(), Limits.needed(len, additional)));
        endBorrows();
    }

    /// As [#reserveExact(long)].
    @EndsBorrows
    public void reserveExact(int additional) {
        reserveExact((long) additional);
    }

    /// Frees the spare capacity, by copying the elements to a block that just holds them. Ends all borrows.
    @EndsBorrows
    public void shrinkToFit() {
        setCapacity(longLen());
        endBorrows();
    }

    @Override
    @Borrows
    public DoubleSlice asSlice() {
        int stamp = lend();
        return new DoubleSlice(null, segment, 0, len, this, stamp);
    }

    @Override
    @Borrows
    public DoubleMutSlice asMutSlice() {
        int stamp = lend();
        return new DoubleMutSlice(null, segment, 0, len, this, stamp);
    }

    @Override
    @Consumes
    public DoubleOffHeapVec move() {
        requireUsable();
        DoubleOffHeapVec moved = new DoubleOffHeapVec(block, len);
        markMoved();
        forgetBlock();
        return moved;
    }

    /// Moves the elements to a box. It copies them only if there is spare capacity.
    @Consumes
    public DoubleOffHeapBox intoBox() {
        shrinkToFit();
        return new DoubleOffHeapBox(move().block);
    }

    /// Frees the memory and ends all borrows, as [DoubleOffHeapBox#close] does.
    @Override
    @Closes
    public void close() {
        freeAndClose();
        forgetBlock();
    }

    @Override
    NativeBlock block() {
        return block;
    }

    @Override
    Object storage() {
        requireUsable();
        return segment;
    }

    @Override
    void setLen(long len) {
        this.len = len;
    }

    @Override
    void grow(long needed) {
        setCapacity(Growth.offHeap(capacity, needed, BYTES));
    }

    /// As [DoubleHeapGrowable#claim].
    long claim(int count) {
        long end = longLen();
        openGap(end, end, count);
        return end;
    }

    private void setCapacity(long wanted) {
        requireUsable();
        if (wanted != capacity) {
            block = Limits.reallocate(block, len, wanted, BYTES, block.kind() == NativeBlock.Kind.CONFINED);
            segment = block.segment();
            capacity = wanted;
        }
    }

    private void forgetBlock() {
        block = NativeBlock.NONE;
        capacity = 0;
        len = 0;
    }

    private void requireUsable() {
        requireLive();
        Interop.requireAccessible(segment);
    }
}

package dev.arraylike;

import static dev.arraylike.kernel.memory.DoubleMemory.BYTES;
import static java.lang.ref.Reference.reachabilityFence;

import dev.arraylike.annotation.Borrows;
import dev.arraylike.annotation.Closes;
import dev.arraylike.annotation.Consumes;
import dev.arraylike.annotation.Specialize;
import dev.arraylike.internal.offheap.Interop;
import dev.arraylike.internal.offheap.MappedFiles;
import dev.arraylike.internal.offheap.NativeBlock;
import dev.arraylike.internal.serial.SerializerBarrier;
import dev.arraylike.kernel.memory.DoubleWarmUp;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.foreign.MemorySegment;
import java.nio.channels.FileChannel;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Path;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/// A fixed number of `double` elements outside the heap, where there may be 2^31 or more of them.
///
/// ```java
/// try (DoubleOffHeapBox grid = DoubleOffHeapBox.zeros(3_000_000_000L)) {
///     grid.set(2_500_000_000L, value);
/// }
/// ```
///
/// The memory is 64-byte aligned. [#close] frees it. If you forget, it is freed some time after neither this box nor
/// a slice of it is reachable. A factory that cannot get the memory throws [CapacityException].
///
/// ## Common operations
///
/// | Task | Methods |
/// |---|---|
/// | Create | [`of`][#of], [`zeros`][#zeros], [`confined`][#confined], [`copyOf`][#copyOf] |
/// | Map a file | [`map`][#map], [`create`][#create], [`force`][#force] |
/// | Access | [`len`][#len], [`longLen`][#longLen], [`get`][#get], [`set`][#set] |
/// | Iterate | [`each`][#each], [`iterator`][#iterator], [`stream`][#stream] |
/// | Search | [`contains`][#contains], [`indexOf`][#indexOf], [`binarySearch`][#binarySearch(double)] |
/// | Reorder | [`sort`][#sort], [`reverse`][#reverse], [`shuffle`][#shuffle] |
/// | Reduce (numbers only) | `sum`, `mean`, `min`, `max`, `dot` in [DoubleArrayView] |
/// | Update (numbers only) | `scale`, `addAssign`, `addScaled` in [DoubleArrayLike] |
/// | Borrow | [`asSlice`][#asSlice], [`slice`][#slice], [`mutSlice`][#mutSlice] |
/// | Convert | [`toArray`][#toArray], [`intoVec`][#intoVec], [`intoArc`][#intoArc] |
/// | Free | [`close`][#close] |
@Specialize
public final class DoubleOffHeapBox extends DoubleOwner implements AutoCloseable {
    /// Always null. The field's type makes Gson and Kryo reject this class.
    @SuppressWarnings("unused")
    private @Nullable SerializerBarrier barrier;

    private final MemorySegment segment;
    private final long len;
    private NativeBlock block;

    DoubleOffHeapBox(NativeBlock block) {
        this.block = block;
        segment = DoubleWarmUp.before(block.segment());
        len = segment.byteSize() / BYTES;
    }

    /// Returns a box of `len` elements, all zero (`false` for booleans).
    public static DoubleOffHeapBox zeros(long len) {
        return new DoubleOffHeapBox(Limits.allocate(len, BYTES, false));
    }

    /// As [#zeros(long)].
    public static DoubleOffHeapBox zeros(int len) {
        return zeros((long) len);
    }

    /// Returns a box with a copy of `elements`.
    public static DoubleOffHeapBox of(double... elements) {
        return copyOf(DoubleSlice.wrap(elements));
    }

    /// Returns a box of `len` copies of `value`.
    public static DoubleOffHeapBox filled(long len, double value) {
        DoubleOffHeapBox box = zeros(len);
        box.fill(value);
        return box;
    }

    /// As [#filled(long, double)].
    public static DoubleOffHeapBox filled(int len, double value) {
        return filled((long) len, value);
    }

    /// Returns a box of `len` elements, where element `i` is what `generator` returns for `i`. For a length beyond
    /// the `int` range, call [#zeros] and [#setAllLong].
    public static DoubleOffHeapBox fromFn(int len, IntToDoubleFunction generator) {
        try (DoubleOffHeapBox box = zeros(len)) {
            box.setAll(generator);
            return box.move();
        }
    }

    /// As [#zeros], for the calling thread alone. Other threads get a `WrongThreadException`.
    ///
    /// A confined box is hundreds of times cheaper to close, which matters if it is short-lived. If you forget to
    /// close it, only a later allocation on the same thread can free it.
    public static DoubleOffHeapBox confined(long len) {
        return new DoubleOffHeapBox(Limits.allocate(len, BYTES, true));
    }

    /// As [#confined(long)].
    public static DoubleOffHeapBox confined(int len) {
        return confined((long) len);
    }

    /// Returns a box with a copy of the elements of `source`.
    public static DoubleOffHeapBox copyOf(DoubleArrayView source) {
        DoubleSlice elements = source.asSlice();
        elements.accessibleStorage(); // If the source is inaccessible, throw before allocating, so that nothing leaks.
        DoubleOffHeapBox box = zeros(elements.len);
        box.copyFrom(elements);
        return box;
    }

    /// Maps a file of little-endian elements with no header, so that writes change the file. It takes the same
    /// time at any size, and the file may be larger than memory. [#close] unmaps it.
    ///
    /// @throws IOException if the file cannot be written, or its size is not a whole number of elements
    public static DoubleOffHeapBox map(Path file) throws IOException {
        return new DoubleOffHeapBox(MappedFiles.mapWhole(file, FileChannel.MapMode.READ_WRITE, BYTES));
    }

    /// Creates a file of `len` elements, all zero (`false` for booleans), and maps it as [#map] does.
    ///
    /// @throws FileAlreadyExistsException if the file exists; it is left as it is
    /// @throws IOException if the file cannot be created
    public static DoubleOffHeapBox create(Path file, long len) throws IOException {
        return new DoubleOffHeapBox(MappedFiles.create(file, Limits.fileBytes(len, BYTES)));
    }

    /// As [#create(Path, long)].
    ///
    /// @throws IOException if the file exists or cannot be created
    public static DoubleOffHeapBox create(Path file, int len) throws IOException {
        return create(file, (long) len);
    }

    /// Returns once every write to a mapped file has reached the device. Other processes see writes without it.
    /// For a box that is not mapped it does nothing.
    ///
    /// @throws UncheckedIOException if the device fails
    public void force() {
        requireLive();
        if (segment.isMapped()) {
            segment.force();
        }
        reachabilityFence(this);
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
    @Borrows
    public DoubleSlice asSlice() {
        return new DoubleSlice(null, segment, 0, len, this, lend());
    }

    @Override
    @Borrows
    public DoubleMutSlice asMutSlice() {
        return new DoubleMutSlice(null, segment, 0, len, this, lend());
    }

    @Override
    @Consumes
    public DoubleOffHeapBox move() {
        return new DoubleOffHeapBox(take(false));
    }

    /// Moves the elements to a vec, without a copy. A mapped file cannot grow, so its elements are copied and
    /// it is unmapped.
    @Consumes
    public DoubleOffHeapVec intoVec() {
        return new DoubleOffHeapVec(take(block.kind() == NativeBlock.Kind.MAPPED), len);
    }

    /// Moves the elements to a read-only handle that threads can share. It copies them only if this box is
    /// confined.
    @Consumes
    public DoubleArc intoArc() {
        NativeBlock shared = take(block.kind() == NativeBlock.Kind.CONFINED);
        return new DoubleArc(DoubleSlice.wrap(shared.segment()), shared);
    }

    /// Frees the memory and ends all borrows. It does nothing if this handle is already closed or moved.
    ///
    /// @throws WrongThreadException if the box is confined to another thread; it stays open
    /// @throws IllegalStateException if a native call or a channel is using its memory; it stays open
    @Override
    @Closes
    public void close() {
        freeAndClose();
        block = NativeBlock.NONE;
    }

    @Override
    NativeBlock block() {
        return block;
    }

    /// Marks this box as moved and returns its block. If `copy` is true, returns a copy that is neither mapped nor
    /// confined, and frees the original.
    private NativeBlock take(boolean copy) {
        requireLive();
        Interop.requireAccessible(segment);
        NativeBlock taken = copy ? Limits.reallocate(block, len, len, BYTES, false) : block;
        markMoved();
        block = NativeBlock.NONE;
        return taken;
    }
}

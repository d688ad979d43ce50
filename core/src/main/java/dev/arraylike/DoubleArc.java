package dev.arraylike;

import dev.arraylike.annotation.Borrows;
import dev.arraylike.annotation.Closes;
import dev.arraylike.annotation.Specialize;
import dev.arraylike.internal.offheap.Interop;
import dev.arraylike.internal.offheap.MappedFiles;
import dev.arraylike.internal.offheap.NativeBlock;
import dev.arraylike.internal.serial.SerializerBarrier;
import dev.arraylike.kernel.memory.DoubleMemory;
import java.io.IOException;
import java.lang.foreign.MemorySegment;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/// One of several handles to read-only `double` elements, on or off the heap: Rust's `Arc<[T]>`. It is thread-safe.
///
/// ```java
/// try (DoubleArc weights = box.intoArc()) {
///     DoubleArc forWorker = weights.share();
///     executor.execute(() -> { try (forWorker) { use(forWorker); } });
/// }
/// ```
///
/// Off-heap memory is freed when the last handle is closed, or else some time after no open handle is reachable.
///
/// ## Common operations
///
/// | Task | Methods |
/// |---|---|
/// | Create | [`copyOf`][#copyOf], [`map`][#map], [`adopt`][#adopt] |
/// | Add or drop a handle | [`share`][#share], [`close`][#close] |
/// | Read | [`len`][#len], [`longLen`][#longLen], [`get`][#get] |
/// | Iterate | [`each`][#each], [`iterator`][#iterator], [`stream`][#stream] |
/// | Search | [`contains`][#contains], [`indexOf`][#indexOf], [`binarySearch`][#binarySearch(double)] |
/// | Reduce (numbers only) | `sum`, `mean`, `min`, `max`, `dot` in [DoubleArrayView] |
/// | Borrow | [`asSlice`][#asSlice], [`slice`][#slice], [`chunks`][#chunks] |
/// | Copy | [`toArray`][#toArray], [`toVec`][#toVec] |
@Specialize
public final class DoubleArc extends DoubleContainer implements AutoCloseable {
    /// Always null. The field's type makes Gson and Kryo reject this class.
    @SuppressWarnings("unused")
    private @Nullable SerializerBarrier barrier;

    /// The number of open handles. It is also the lock that `share` and `close` take. Reading takes no lock.
    private final AtomicLong handles;

    private DoubleSlice elements;
    private NativeBlock block;

    DoubleArc(DoubleSlice elements, NativeBlock block) {
        this(elements, block, new AtomicLong(1));
    }

    private DoubleArc(DoubleSlice shared, NativeBlock block, AtomicLong handles) {
        this.block = block;
        this.handles = handles;
        elements = new DoubleSlice(shared.array, shared.segment, 0, shared.len, this, lend());
    }

    /// Returns a new arc over a heap copy of the elements of `source`.
    public static DoubleArc copyOf(DoubleArrayView source) {
        return source.toBox().intoArc();
    }

    /// Returns a new arc that takes over memory allocated by a native library, in constant time and without a copy.
    /// The elements are in the machine's byte order. The memory counts towards [OffHeap#liveBytes].
    ///
    /// The memory has to stay valid until `release` runs. `release` runs once, on any thread: when the last handle
    /// is closed, or else some time after no handle is reachable. By then, every access through this arc throws.
    /// `release` runs under no lock of this library, and may allocate. An exception that it throws is logged.
    ///
    /// If this method throws, the caller still owns the memory.
    ///
    /// This method calls a restricted JDK method, so the JVM prints a warning unless `--enable-native-access` names
    /// this module.
    ///
    /// @throws IllegalArgumentException if `memory` is on the heap, mapped, or not a whole number of elements
    public static DoubleArc adopt(MemorySegment memory, Runnable release) {
        Objects.requireNonNull(release, "release");
        Interop.length(memory, DoubleMemory.BYTES);
        Interop.requireAccessible(memory);
        return new DoubleOffHeapBox(NativeBlock.adopt(memory, release)).intoArc();
    }

    /// Maps a file of little-endian elements with no header, read-only. It takes the same time at any size, and
    /// the file may be larger than memory. Closing the last handle unmaps it.
    ///
    /// @throws IOException if the file cannot be read, or its size is not a whole number of elements
    public static DoubleArc map(Path file) throws IOException {
        return new DoubleOffHeapBox(MappedFiles.mapWhole(file, FileChannel.MapMode.READ_ONLY, DoubleMemory.BYTES))
                .intoArc();
    }

    /// As [#map(Path)], for `len` elements that start `offset` bytes into the file, such as after a header.
    ///
    /// @throws IOException if the file cannot be read, or is too short
    public static DoubleArc map(Path file, long offset, long len) throws IOException {
        return new DoubleOffHeapBox(MappedFiles.mapPart(file, offset, len, DoubleMemory.BYTES)).intoArc();
    }

    /// As [#map(Path, long, long)].
    ///
    /// @throws IOException if the file cannot be read, or is too short
    public static DoubleArc map(Path file, int offset, int len) throws IOException {
        return map(file, (long) offset, (long) len);
    }

    /// As [#map(Path, long, long)], from a file that is open already. Use it after reading a header through
    /// `channel`: the header and the elements then come from the same file, even if its path has since been
    /// replaced. The channel may be closed afterwards.
    ///
    /// @throws IOException if the file cannot be mapped, or is too short
    public static DoubleArc map(FileChannel channel, long offset, long len) throws IOException {
        return new DoubleOffHeapBox(MappedFiles.mapPart(channel, offset, len, DoubleMemory.BYTES)).intoArc();
    }

    /// As [#map(FileChannel, long, long)].
    ///
    /// @throws IOException if the file cannot be mapped, or is too short
    public static DoubleArc map(FileChannel channel, int offset, int len) throws IOException {
        return map(channel, (long) offset, (long) len);
    }

    /// Returns a new handle to the same elements, in constant time. Each handle has to be closed separately.
    public DoubleArc share() {
        synchronized (handles) {
            DoubleArc shared = new DoubleArc(asSlice(), block, handles);
            handles.incrementAndGet();
            return shared;
        }
    }

    @Override
    public int len() {
        return asSlice().len();
    }

    @Override
    public long longLen() {
        return asSlice().longLen();
    }

    @Override
    public double get(int index) {
        return asSlice().get(index);
    }

    /// As [#get(int)], but also for lengths beyond the `int` range.
    public double get(long index) {
        return asSlice().get(index);
    }

    /// Borrows the elements until this handle is closed.
    @Override
    @Borrows
    public DoubleSlice asSlice() {
        requireLive();
        return elements;
    }

    /// Closes this handle and ends its borrows. Other handles are not affected, and closing again does nothing.
    ///
    /// @throws IllegalStateException if this is the last handle and a native call or a channel is using its
    ///     memory; it stays open
    @Override
    @Closes
    public void close() {
        List<Runnable> userCode = new ArrayList<>();
        synchronized (handles) {
            if (!isLive()) {
                return;
            }
            if (handles.get() == 1) {
                block.free(userCode::add);
            }
            handles.decrementAndGet();
            markClosed();
            // Drop the references to the memory. The new slice keeps the old stamp, so a racing reader
            // throws instead of seeing no elements.
            elements = new DoubleSlice(DoubleSlice.NO_ELEMENTS, MemorySegment.NULL, 0, 0, this, elements.stamp);
            block = NativeBlock.NONE;
        }
        userCode.forEach(Runnable::run); // Outside the lock, since a release action may take locks of its own.
    }

    @Override
    NativeBlock block() {
        return block;
    }
}

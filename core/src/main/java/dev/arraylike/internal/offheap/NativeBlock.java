package dev.arraylike.internal.offheap;

import static java.lang.ref.Reference.reachabilityFence;

import dev.arraylike.internal.checks.Checks;
import dev.arraylike.internal.checks.Growth;
import dev.arraylike.internal.checks.Trace;
import java.io.IOException;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.lang.ref.Cleaner;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;

/// One piece of off-heap memory, in its own arena. It is freed by [#free()], or automatically once this object and all
/// the segments lent from it are unreachable.
///
/// A slice keeps the block reachable through its owner, so code that uses the segment must end with a
/// `reachabilityFence`. After the memory is freed, the arena makes any access throw, on any thread.
public final class NativeBlock {
    /// A block with no memory, for heap storage and for handles that were moved or closed.
    public static final NativeBlock NONE = new NativeBlock(null);

    private static final long ALIGNMENT = 64;

    private final MemorySegment segment;
    private final Kind kind;
    private final @Nullable Allocation allocation;
    private final Cleaner.@Nullable Cleanable cleanable;

    /// The stack trace of the owner's creation, if tracing is on. Reallocation passes it on to the new block.
    private final @Nullable Throwable origin;

    /// A buffer over the whole block, created on demand. Lent buffers are slices of it, so together they count as
    /// one view towards the limit of [LentViews].
    private volatile @Nullable ByteBuffer wholeBuffer;

    public enum Kind {
        SHARED,
        CONFINED,
        MAPPED
    }

    /// Thrown when the memory cannot be allocated.
    public static final class Unavailable extends Exception {
        private static final long serialVersionUID = 1;

        private Unavailable(String message, Throwable cause) {
            super(message, cause);
        }
    }

    private NativeBlock(@Nullable Throwable origin) {
        this.origin = origin;
        segment = MemorySegment.NULL;
        kind = Kind.SHARED;
        allocation = null;
        cleanable = null;
    }

    /// Takes over `arena`, which holds `segment` and nothing else.
    private NativeBlock(
            Arena arena,
            MemorySegment segment,
            Kind kind,
            Ledger ledger,
            @Nullable Throwable origin,
            Runnable release) {
        this.segment = segment;
        this.kind = kind;
        this.origin = origin;
        Allocation made = new Allocation(this, arena, segment.byteSize(), ledger, origin, release);
        allocation = made;
        if (kind != Kind.CONFINED) {
            cleanable = Cleaning.CLEANER.register(this, () -> Cleaning.free(made));
        } else { // The cleaner's thread cannot close a confined arena, so it only reports the leak.
            cleanable = origin == null ? null : Cleaning.CLEANER.register(this, () -> made.report(Runnable::run));
        }
    }

    /// Returns a block with no memory, for an owner that may grow later.
    public static NativeBlock empty() {
        return empty(here());
    }

    private static NativeBlock empty(@Nullable Throwable origin) {
        return origin == null ? NONE : new NativeBlock(origin);
    }

    /// Allocates zeroed memory.
    public static NativeBlock allocate(long count, long elementBytes, boolean confined) throws Unavailable {
        return allocate(count, elementBytes, confined ? Kind.CONFINED : Kind.SHARED, here());
    }

    @SuppressWarnings("MustBeClosedChecker") // The block closes the arena.
    private static NativeBlock allocate(long count, long elementBytes, Kind kind, @Nullable Throwable origin)
            throws Unavailable {
        if (Checks.notNegative(count, "length") == 0 && kind == Kind.SHARED) {
            return empty(origin);
        }
        Ledger ledger = Ledger.of(kind);
        ledger.makeRoom();
        Arena arena = kind == Kind.CONFINED ? Arena.ofConfined() : Arena.ofShared();
        MemorySegment segment;
        try {
            segment = arena.allocate(Math.multiplyExact(count, elementBytes), ALIGNMENT);
        } catch (OutOfMemoryError | ArithmeticException | IllegalArgumentException e) {
            arena.close();
            throw new Unavailable(
                    "cannot allocate %d elements of %d bytes off-heap, where %d bytes are in use"
                            .formatted(count, elementBytes, liveBytes()),
                    e);
        }
        return new NativeBlock(arena, segment, kind, ledger, origin, () -> {});
    }

    /// Maps a region that lies within the file.
    @SuppressWarnings("MustBeClosedChecker") // The block closes the arena, which holds nothing if this fails.
    static NativeBlock map(FileChannel channel, FileChannel.MapMode mode, long offset, long bytes) throws IOException {
        Ledger ledger = Ledger.of(Kind.MAPPED);
        ledger.makeRoom();
        Arena arena = Arena.ofShared();
        return new NativeBlock(arena, channel.map(mode, offset, bytes, arena), Kind.MAPPED, ledger, here(), () -> {});
    }

    /// Takes over memory that was allocated elsewhere. From then on, the block's own arena guards access to it.
    @SuppressWarnings({"restricted", "MustBeClosedChecker"}) // The block closes the arena.
    public static NativeBlock adopt(MemorySegment memory, Runnable release) {
        if (!memory.isNative() || memory.isMapped()) {
            throw new IllegalArgumentException(
                    memory.isMapped()
                            ? "the segment is a mapped file; use map, which is safe if the file is shortened"
                            : "the segment is on the heap; use wrap or copyOf");
        }
        Ledger ledger = Ledger.of(Kind.SHARED);
        ledger.makeRoom();
        Arena arena = Arena.ofShared();
        // The cleanup action keeps `memory` reachable, in case it belongs to an automatic arena.
        MemorySegment guarded = memory.reinterpret(arena, _ -> reachabilityFence(memory));
        return new NativeBlock(arena, guarded, Kind.SHARED, ledger, here(), release);
    }

    private static @Nullable Throwable here() {
        return Trace.ENABLED ? new Throwable("the owner was made here") : null;
    }

    public static long liveBytes() {
        return Allocation.liveBytes();
    }

    /// Returns `view` or an equal segment. While the result is reachable, the memory is not freed automatically.
    MemorySegment lend(MemorySegment view) {
        MemorySegment lent = allocation == null ? LentViews.addIfLent(view) : allocation.lend(view);
        reachabilityFence(this);
        return lent;
    }

    /// Returns `segment` or an equal segment. If it is over memory that a block has lent, the result keeps that
    /// memory from being freed automatically.
    public static MemorySegment keeping(MemorySegment segment) {
        return LentViews.addIfLent(segment);
    }

    /// As [#lend], for a buffer over `view`.
    ByteBuffer lendBuffer(MemorySegment view) {
        if (allocation == null || segment.byteSize() > Growth.MAX_ARRAY_LENGTH) {
            return lend(view).asByteBuffer();
        }
        ByteBuffer whole = wholeBuffer;
        if (whole == null) {
            whole = lend(segment.asSlice(0)).asByteBuffer();
            wholeBuffer = whole;
        }
        ByteBuffer part = whole.slice((int) (view.address() - segment.address()), (int) view.byteSize());
        return view.isReadOnly() ? part.asReadOnlyBuffer() : part;
    }

    public MemorySegment segment() {
        return segment;
    }

    public Kind kind() {
        return kind;
    }

    /// Moves the first `keep` elements to a new block and frees this one. On failure nothing has changed.
    public NativeBlock reallocate(long keep, long capacity, long elementBytes, boolean confined) throws Unavailable {
        NativeBlock next = allocate(capacity, elementBytes, confined ? Kind.CONFINED : Kind.SHARED, origin);
        try {
            MemorySegment.copy(segment, 0, next.segment, 0, keep * elementBytes);
            free();
            return next;
        } catch (RuntimeException | Error e) {
            next.free();
            throw e;
        }
    }

    /// Frees the memory. On the wrong thread, or while a native call or a channel is using the memory, throws and
    /// frees nothing.
    public void free() {
        free(Runnable::run);
    }

    /// As [#free()], for a caller that holds a lock. The release action of adopted memory is passed to `userCode`
    /// rather than run.
    public void free(Executor userCode) {
        if (allocation != null) {
            allocation.free(userCode);
        }
        if (cleanable != null) {
            cleanable.clean();
        }
        reachabilityFence(this);
    }

    /// A holder class, so that the cleaner's thread starts only in programs that use off-heap memory.
    private static final class Cleaning {
        static final Cleaner CLEANER = Cleaner.create();

        static void free(Allocation allocation) {
            if (allocation.freeForgotten(Runnable::run)) {
                CLEANER.register(new Object(), () -> free(allocation));
            }
        }
    }
}

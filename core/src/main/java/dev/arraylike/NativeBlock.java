package dev.arraylike;

import static java.lang.ref.Reference.reachabilityFence;

import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.lang.ref.Cleaner;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/// One piece of off-heap memory, in an arena of its own. It is freed by [#free], or else once this object is
/// unreachable.
///
/// Slices reach it through their owner, so code that uses the segment ends with a `reachabilityFence`. The arena
/// makes any access after the memory is freed an exception, from whichever thread.
final class NativeBlock {
    /// No memory. It serves empty owners and handles that are no longer usable.
    static final NativeBlock NONE = new NativeBlock();

    private static final long ALIGNMENT = 64;
    private static final AtomicLong LIVE_BYTES = new AtomicLong();

    private final MemorySegment segment;
    private final Kind kind;
    private final @Nullable Release release;
    private final Cleaner.@Nullable Cleanable cleanable;

    enum Kind {
        SHARED,
        CONFINED,
        MAPPED
    }

    private NativeBlock() {
        segment = MemorySegment.NULL;
        kind = Kind.SHARED;
        release = null;
        cleanable = null;
    }

    /// Takes over `arena`, which holds `segment` and nothing else.
    NativeBlock(Arena arena, MemorySegment segment, Kind kind) {
        this.segment = segment;
        this.kind = kind;
        release = new Release(arena, segment.byteSize());
        // The cleaner's thread may not close a confined arena.
        cleanable = kind == Kind.CONFINED ? null : Cleaning.CLEANER.register(this, release::runIfForgotten);
        LIVE_BYTES.addAndGet(segment.byteSize());
    }

    /// Allocates zeroed memory.
    @SuppressWarnings("MustBeClosedChecker") // The block closes the arena.
    static NativeBlock allocate(long count, long elementBytes, boolean confined) {
        if (Checks.notNegative(count, "length") == 0 && !confined) {
            return NONE;
        }
        Arena arena = confined ? Arena.ofConfined() : Arena.ofShared();
        try {
            MemorySegment segment = arena.allocate(Math.multiplyExact(count, elementBytes), ALIGNMENT);
            return new NativeBlock(arena, segment, confined ? Kind.CONFINED : Kind.SHARED);
        } catch (OutOfMemoryError | ArithmeticException | IllegalArgumentException e) {
            arena.close();
            CapacityException refusal =
                    new CapacityException("cannot allocate %d elements of %d bytes off-heap, where %d bytes are in use"
                            .formatted(count, elementBytes, liveBytes()));
            refusal.initCause(e);
            throw refusal;
        }
    }

    static long liveBytes() {
        return LIVE_BYTES.get();
    }

    /// Keeps the memory from the cleaner for as long as `view` is reachable.
    void pin(Object view) {
        if (cleanable != null) {
            Cleaning.CLEANER.register(view, () -> reachabilityFence(this));
        }
    }

    MemorySegment segment() {
        return segment;
    }

    Kind kind() {
        return kind;
    }

    /// Moves the first `keep` elements to a new block and frees this one. On failure nothing has changed.
    NativeBlock reallocate(long keep, long capacity, long elementBytes, boolean confined) {
        NativeBlock next = allocate(capacity, elementBytes, confined);
        try {
            MemorySegment.copy(segment, 0, next.segment, 0, keep * elementBytes);
            free();
            return next;
        } catch (RuntimeException | Error e) {
            next.free();
            throw e;
        }
    }

    /// Throws, and frees nothing, on the wrong thread or while a native call or a channel is using the memory.
    void free() {
        if (release != null) {
            release.run();
        }
        if (cleanable != null) {
            cleanable.clean();
        }
    }

    private record Release(Arena arena, long bytes) {
        synchronized void run() {
            if (arena.scope().isAlive()) {
                arena.close();
                LIVE_BYTES.addAndGet(-bytes);
            }
        }

        void runIfForgotten() {
            try {
                run();
            } catch (IllegalStateException inUse) {
                // A native call holds a part of an exported segment. Try again after the next collection.
                Cleaning.CLEANER.register(new Object(), this::runIfForgotten);
            }
        }
    }

    /// Starts the cleaner's thread only in programs that go off-heap.
    private static final class Cleaning {
        static final Cleaner CLEANER = Cleaner.create();
    }
}

package dev.arraylike.internal.offheap;

import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.lang.ref.PhantomReference;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/// What it takes to free a [NativeBlock], without keeping it reachable.
///
/// A release action and a log handler are the user's code, which may take the user's locks. The methods that would
/// run them pass them to an `Executor` instead, so that a caller which holds a lock can put them off.
final class Allocation extends PhantomReference<NativeBlock> {
    private static final AtomicLong LIVE_BYTES = new AtomicLong();

    final long bytes;

    // The ledger's list.
    @Nullable
    Allocation older;

    @Nullable
    Allocation newer;

    private final Arena arena;
    private final Ledger ledger;

    /// Gives foreign memory back, once nothing can reach it.
    private final Runnable release;

    /// Where the owner was made, if that is traced and has not been reported.
    private @Nullable Throwable origin;

    private volatile @Nullable LentViews views;

    Allocation(
            NativeBlock block, Arena arena, long bytes, Ledger ledger, @Nullable Throwable origin, Runnable release) {
        super(block, null);
        this.release = release;
        this.arena = arena;
        this.bytes = bytes;
        this.ledger = ledger;
        this.origin = origin;
        ledger.add(this);
        LIVE_BYTES.addAndGet(bytes);
    }

    static long liveBytes() {
        return LIVE_BYTES.get();
    }

    /// Returns `view` or its equal, which keeps the memory from being freed as forgotten.
    MemorySegment lend(MemorySegment view) {
        LentViews lent = views;
        return (lent != null ? lent : firstViews()).add(view);
    }

    private synchronized LentViews firstViews() {
        LentViews lent = views != null ? views : LentViews.register(arena.scope(), bytes);
        views = lent;
        return lent;
    }

    /// Throws, and frees nothing, on the wrong thread or while the memory is in use.
    void free(Executor userCode) {
        if (!arena.scope().isAlive()) {
            return;
        }
        try {
            arena.close();
        } catch (IllegalStateException inUse) {
            if (!arena.scope().isAlive()) {
                return; // Another thread was first.
            }
            throw new IllegalStateException(
                    "a native call or a channel is using this memory, so it cannot be freed. Try again when that has"
                            + " returned.",
                    inUse);
        }
        origin = null;
        LIVE_BYTES.addAndGet(-bytes);
        ledger.remove(this);
        if (views != null) {
            LentViews.forget(arena.scope());
        }
        userCode.execute(this::release);
    }

    private void release() {
        try {
            release.run();
        } catch (Throwable failure) { // This may be the cleaner's thread, or an unrelated allocation.
            warn("The release of adopted memory failed", failure);
        }
    }

    /// Frees the memory of an unreachable block, unless something that it lent is still in use. Returns whether
    /// it is worth trying again after another collection.
    boolean freeForgotten(Executor userCode) {
        if (!arena.scope().isAlive()) {
            return false;
        }
        report(userCode);
        LentViews lent = views;
        if (lent != null && lent.mayBeInUse()) {
            return !lent.hasLostCount();
        }
        try {
            free(userCode);
            return false;
        } catch (IllegalStateException inUse) { // A native call holds a part that was cut from a lent segment.
            return true;
        }
    }

    /// Logs once, if the block is traced and was not closed.
    void report(Executor userCode) {
        Throwable madeHere;
        synchronized (this) {
            madeHere = origin;
            origin = null;
        }
        if (madeHere != null) {
            userCode.execute(() ->
                    warn("An off-heap owner of " + bytes + " bytes was collected without being closed", madeHere));
        }
    }

    private static void warn(String message, Throwable cause) {
        System.getLogger("dev.arraylike").log(System.Logger.Level.WARNING, message, cause);
    }
}

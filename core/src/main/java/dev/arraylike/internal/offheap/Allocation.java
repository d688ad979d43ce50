package dev.arraylike.internal.offheap;

import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.lang.ref.PhantomReference;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/// The state needed to free a [NativeBlock]. It does not keep the block reachable.
///
/// Release actions and log handlers are user code, which may take the user's locks. So methods here pass them to an
/// `Executor` rather than running them. A caller that holds a lock can then defer them.
final class Allocation extends PhantomReference<NativeBlock> {
    private static final AtomicLong LIVE_BYTES = new AtomicLong();

    final long bytes;

    // The links of the ledger's doubly linked list.
    @Nullable
    Allocation older;

    @Nullable
    Allocation newer;

    private final Arena arena;
    private final Ledger ledger;

    /// Releases adopted memory, once nothing can access it.
    private final Runnable release;

    /// The stack trace of the owner's creation. Null if tracing is off or a leak has already been reported.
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

    /// Returns `view` or an equal segment. While the result is reachable, the memory is not freed automatically.
    MemorySegment lend(MemorySegment view) {
        LentViews lent = views;
        return (lent != null ? lent : firstViews()).add(view);
    }

    private synchronized LentViews firstViews() {
        LentViews lent = views != null ? views : LentViews.register(arena.scope(), bytes);
        views = lent;
        return lent;
    }

    /// Frees the memory. On the wrong thread or while the memory is in use, throws and frees nothing.
    void free(Executor userCode) {
        if (!arena.scope().isAlive()) {
            return;
        }
        try {
            arena.close();
        } catch (IllegalStateException inUse) {
            if (!arena.scope().isAlive()) {
                return; // Another thread freed it first.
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
        } catch (Throwable failure) { // Do not rethrow into the cleaner's thread or an unrelated allocation.
            warn("The release of adopted memory failed", failure);
        }
    }

    /// Frees the memory of an unreachable block, unless a segment lent from it may still be in use. Returns whether
    /// to try again after the next garbage collection.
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
        } catch (IllegalStateException inUse) { // A native call is using a slice of a lent segment.
            return true;
        }
    }

    /// Logs a leak, at most once, if the block is traced and was not closed.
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

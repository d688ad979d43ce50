package dev.arraylike.internal.offheap;

import java.lang.foreign.MemorySegment;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/// Knows whether a segment that was lent from a block may still be in use.
///
/// A segment cannot refer to its block, so only a weak reference to each can tell, and one for every row of a hot
/// loop would swamp the collector. So this keeps few of them. Once it loses count, lending costs nothing, and only
/// a close frees the block.
final class LentViews {
    /// This keeps the references within a tenth of the size of the block.
    private static final int BYTES_PER_VIEW = 512;

    /// Lent memory can come back through `wrap` as a new segment, which has only its scope in common with the old.
    private static final Map<MemorySegment.Scope, LentViews> BY_SCOPE = new ConcurrentHashMap<>();

    private final int most;
    private final List<WeakReference<MemorySegment>> views = new ArrayList<>();
    private volatile @Nullable WeakReference<MemorySegment> last;
    private volatile boolean lostCount;

    private LentViews(long blockBytes) {
        most = Math.clamp(blockBytes / BYTES_PER_VIEW, 16, 8192);
    }

    /// Starts to watch the views of the block that has `scope`.
    static LentViews register(MemorySegment.Scope scope, long blockBytes) {
        LentViews views = new LentViews(blockBytes);
        BY_SCOPE.put(scope, views);
        return views;
    }

    static void forget(MemorySegment.Scope scope) {
        BY_SCOPE.remove(scope);
    }

    /// As [#add], for a segment whose origin is unknown. It does nothing unless that is memory that a block has
    /// lent.
    static MemorySegment addIfLent(MemorySegment view) {
        LentViews views = view.isNative() ? BY_SCOPE.get(view.scope()) : null;
        return views == null ? view : views.add(view);
    }

    /// Returns `view`, or the last one if that is the same, so that lending one range repeatedly counts once.
    MemorySegment add(MemorySegment view) {
        if (lostCount) {
            return view;
        }
        WeakReference<MemorySegment> reference = last;
        MemorySegment previous = reference == null ? null : reference.get();
        if (previous != null
                && previous.address() == view.address()
                && previous.byteSize() == view.byteSize()
                && previous.isReadOnly() == view.isReadOnly()) {
            return previous;
        }
        remember(view);
        return view;
    }

    private synchronized void remember(MemorySegment view) {
        if (views.size() == most && mayBeInUse() && views.size() > most / 2) {
            lostCount = true;
            views.clear();
        }
        if (!lostCount) {
            WeakReference<MemorySegment> reference = new WeakReference<>(view);
            views.add(reference);
            last = reference;
        }
    }

    /// Also drops the references to views that have been collected.
    synchronized boolean mayBeInUse() {
        views.removeIf(view -> view.refersTo(null));
        return lostCount || !views.isEmpty();
    }

    boolean hasLostCount() {
        return lostCount;
    }
}

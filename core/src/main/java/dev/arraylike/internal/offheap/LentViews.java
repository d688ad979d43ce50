package dev.arraylike.internal.offheap;

import java.lang.foreign.MemorySegment;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/// Knows whether a segment that was lent from a block may still be in use.
///
/// A segment cannot refer to its block, so only a weak reference to each can tell, and one for every row of a hot
/// loop would swamp the collector. So this keeps few of them. Once it loses count, lending costs nothing, and only
/// a close frees the block.
final class LentViews {
    /// This keeps the references within a tenth of the size of the block.
    private static final int BYTES_PER_VIEW = 512;

    private final int most;
    private final List<WeakReference<MemorySegment>> views = new ArrayList<>();
    private volatile @Nullable WeakReference<MemorySegment> last;
    private volatile boolean lostCount;

    LentViews(long blockBytes) {
        most = Math.clamp(blockBytes / BYTES_PER_VIEW, 16, 8192);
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

package dev.arraylike.internal.offheap;

import java.lang.foreign.MemorySegment;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/// Tracks whether any segment lent from a block may still be in use.
///
/// A segment cannot refer to its block, so this needs a weak reference to each lent segment. A reference for every row
/// of a hot loop would swamp the garbage collector, so their number is limited. Past the limit, tracking stops for good
/// (`lostCount`). Lending then costs nothing, but only `close()` frees the block.
final class LentViews {
    /// At most one view is tracked per this many bytes, which keeps the references under a tenth of the block's
    /// size.
    private static final int BYTES_PER_VIEW = 512;

    /// Lent memory can come back through `wrap` as a new segment. Its scope is then the only way to find its block.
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

    /// As [#add], for a segment of unknown origin. Does nothing unless the segment is over memory that a block has
    /// lent.
    static MemorySegment addIfLent(MemorySegment view) {
        LentViews views = view.isNative() ? BY_SCOPE.get(view.scope()) : null;
        return views == null ? view : views.add(view);
    }

    /// Tracks `view` and returns it. If the previous view is identical, returns that instead, so that lending the
    /// same range repeatedly counts once.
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

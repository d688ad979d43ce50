package dev.arraylike;

import static java.lang.ref.Reference.reachabilityFence;

import dev.arraylike.annotation.Consumes;
import dev.arraylike.annotation.EndsBorrows;
import dev.arraylike.annotation.Specialize;
import dev.arraylike.function.DoubleBiPredicate;
import dev.arraylike.internal.checks.Checks;
import dev.arraylike.kernel.memory.DoubleMemory;
import dev.arraylike.kernel.memory.Segments;
import dev.arraylike.kernel.select.DoubleDeduplication;
import java.util.function.DoublePredicate;

/// An owner of `double` elements whose number can change: a [DoubleVec], a [DoubleArrayVec] or a [DoubleOffHeapVec].
///
/// Every method here ends all borrows when it completes. Each `long` overload behaves as the `int` overload does.
///
/// This base class only shares code. For a parameter, use [DoubleVecLike].
@Specialize
public abstract sealed class DoubleGrowable extends DoubleOwner implements DoubleVecLike
        permits DoubleHeapGrowable, DoubleOffHeapVec {
    DoubleGrowable() {}

    /// The array or segment, spare capacity included. Throws if the segment is closed or confined to another
    /// thread.
    abstract Object storage();

    abstract void setLen(long len);

    /// Grows the storage to hold `needed` elements, or throws and changes nothing. `needed` must exceed the
    /// capacity.
    abstract void grow(long needed);

    @Override
    @Consumes
    public abstract DoubleGrowable move();

    /// Moves all the elements of `other` to the end of this container. `other` is left empty and keeps its
    /// capacity. If clearing `other` throws, this container keeps its contents, but its borrows have ended.
    ///
    /// @throws IllegalArgumentException if `other` is this container
    @EndsBorrows
    public final void append(@EndsBorrows DoubleVecLike other) {
        Checks.notItself(this, other);
        if (other instanceof Lender) {
            extend(other);
            other.clear();
            return;
        }
        // A user's implementation may be a view of this container. Clear it before appending, or clear() could
        // remove the appended elements.
        DoubleSlice moved = other.asSlice().detach();
        reserveAmortised(moved.len);
        other.clear();
        extend(moved);
    }

    @Override
    @EndsBorrows
    public final void insert(int index, double value) {
        insert((long) index, value);
    }

    /// As [#insert(int, double)], but also for lengths beyond the `int` range.
    @EndsBorrows
    public final void insert(long index, double value) {
        Checks.position(index, longLen());
        DoubleMemory.set(openGap(index, index, 1), index, value);
        reachabilityFence(this);
    }

    /// As [#insertAll(int, DoubleArrayView)], but also for lengths beyond the `int` range.
    @EndsBorrows
    public final void insertAll(long index, DoubleArrayView source) {
        splice(Checks.position(index, longLen()), index, source);
    }

    @Override
    @EndsBorrows
    public final void extend(DoubleArrayView source) {
        splice(longLen(), longLen(), source);
    }

    @Override
    @EndsBorrows
    public final void splice(int from, int to, DoubleArrayView source) {
        splice((long) from, to, source);
    }

    /// As [#splice(int, int, DoubleArrayView)], but also for lengths beyond the `int` range.
    @EndsBorrows
    public final void splice(long from, long to, DoubleArrayView source) {
        DoubleSlice added = source.asSlice();
        Checks.range(from, to, longLen());
        if (Segments.mayOverlap(
                added.accessibleStorage(), added.offset, added.len, storage(), 0, capacity(), DoubleMemory.BYTES)) {
            spliceCopy(from, to, added);
            return;
        }
        // Get the source's storage before opening the gap. The source may be an empty slice of this container,
        // which openGap makes stale.
        Object elements = added.storage();
        Object target = openGap(from, to, added.len);
        if (added.len > 0) {
            DoubleMemory.copy(elements, added.offset, target, from, added.len);
        }
        reachabilityFence(added);
        reachabilityFence(this);
    }

    /// Splices a copy of a source that overlaps this container. An off-heap source is copied off-heap, because it
    /// may not fit in the heap.
    private void spliceCopy(long from, long to, DoubleSlice source) {
        if (source.array != null) {
            splice(from, to, source.detach());
            return;
        }
        try (DoubleOffHeapBox copy = DoubleOffHeapBox.confined(source.len)) {
            copy.copyFrom(source);
            splice(from, to, copy);
        }
    }

    @Override
    @EndsBorrows
    public final void resize(int len, double value) {
        resize((long) len, value);
    }

    /// As [#resize(int, double)], but also for lengths beyond the `int` range.
    @EndsBorrows
    public final void resize(long len, double value) {
        long oldLen = longLen();
        long kept = Math.min(Checks.notNegative(len, "length"), oldLen);
        DoubleMemory.fill(openGap(kept, oldLen, len - kept), kept, len - kept, value);
        reachabilityFence(this);
    }

    @Override
    @EndsBorrows
    public final double removeAt(int index) {
        return removeAt((long) index);
    }

    /// As [#removeAt(int)], but also for lengths beyond the `int` range.
    @EndsBorrows
    public final double removeAt(long index) {
        double removed = asSlice().get(index);
        openGap(index, index + 1, 0);
        return removed;
    }

    @Override
    @EndsBorrows
    public double swapRemove(int index) {
        return swapRemove((long) index);
    }

    /// As [#swapRemove(int)], but also for lengths beyond the `int` range.
    @EndsBorrows
    public final double swapRemove(long index) {
        swap(index, longLen() - 1);
        return pop();
    }

    @Override
    @EndsBorrows
    public final void truncate(int len) {
        truncate((long) len);
    }

    /// As [#truncate(int)], but also for lengths beyond the `int` range.
    @EndsBorrows
    public final void truncate(long len) {
        long oldLen = longLen();
        openGap(Math.min(Checks.notNegative(len, "length"), oldLen), oldLen, 0);
    }

    @Override
    @EndsBorrows
    public final DoubleVec drain(int from, int to) {
        DoubleVec removed = slice(from, to).toVec();
        openGap(from, to, 0);
        return removed;
    }

    @Override
    @EndsBorrows
    public final DoubleVec splitOff(int at) {
        DoubleVec removed = slice(Checks.position(at, longLen()), longLen()).toVec();
        truncate(at);
        return removed;
    }

    @Override
    @EndsBorrows
    public final void retain(DoublePredicate keep) {
        DoubleEdits.retain(this, keep);
    }

    @Override
    @EndsBorrows
    public final void dedup() {
        truncate(DoubleDeduplication.apply(storage(), longLen()));
    }

    /// Removes each element for which `same` returns true. `same` receives the last element that was kept, and then
    /// the element to test. Takes linear time. If `same` throws, nothing changes.
    @EndsBorrows
    public final void dedupBy(DoubleBiPredicate same) {
        DoubleEdits.dedupBy(this, same);
    }

    /// Removes the elements that pass `test`, and returns them in a new heap vec. Both keep their order. Takes
    /// linear time. If `test` throws, nothing changes.
    ///
    /// @throws StaleBorrowException if `test` changes the length
    @EndsBorrows
    public final DoubleVec extractIf(DoublePredicate test) {
        return DoubleEdits.extractIf(this, test);
    }

    /// Implements `reserve` for [DoubleVec] and [DoubleOffHeapVec].
    final void reserveAmortised(long additional) {
        long needed = Limits.needed(longLen(), additional);
        if (needed > capacity()) {
            grow(needed);
        }
        endBorrows();
    }

    /// Replaces `[from, to)` by a gap of `count` elements for the caller to fill, and returns the storage. Apart
    /// from fast paths such as `push` and `pop`, every change of length goes through this method.
    final Object openGap(long from, long to, long count) {
        long oldLen = longLen();
        long newLen = Limits.needed(oldLen - (to - from), count);
        if (newLen > capacity()) {
            grow(newLen);
        }
        Object storage = storage();
        if (to < oldLen) {
            DoubleMemory.copy(storage, to, storage, from + count, oldLen - to);
        }
        setLen(newLen);
        endBorrows();
        reachabilityFence(this);
        return storage;
    }
}

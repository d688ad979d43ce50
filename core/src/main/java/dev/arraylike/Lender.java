package dev.arraylike;

import dev.arraylike.internal.checks.Trace;
import dev.arraylike.internal.offheap.NativeBlock;

/// The base class of every container whose elements can be borrowed. It tracks whether the container has been moved or
/// closed, and which borrows are still valid.
///
/// This base class only shares code. For a parameter, use an interface such as [ArrayView] or [DoubleArrayView].
///
/// It has no public members, and users cannot extend it. It is public so that the compiler can infer an accessible
/// common type for different containers.
public abstract class Lender {
    private static final int MOVED = 1;
    private static final int CLOSED = 3;

    /// The version stamp. A borrow is valid while `stamp + 2 * vecLen` has the value it had when the borrow began.
    /// The stamp is even until the container is moved or closed, and odd afterwards.
    ///
    /// Using one `int` for both the version and that state keeps a vec at 24 bytes. The drawback is that the stamp
    /// wraps around: after exactly 2^31 changes, a stale borrow looks valid again. Even then, the JVM's own checks
    /// prevent access to freed memory.
    private int stamp;

    /// The length of a primitive heap vec or of a deque, and zero in other containers. It is part of the borrow
    /// check, so `push` ends borrows just by updating the length. Writing the stamp as well would cost a sixth of
    /// the time of a push.
    private int vecLen;

    // Do not rename the instance fields: Gson and Kryo write their names into serialized data.

    Lender() {}

    /// The lender for slices that wrap the caller's own storage. It never ends a borrow.
    static final class Caller extends Lender {
        static final Lender INSTANCE = new Caller();
    }

    /// Returns the lender whose stamp tracks this container's changes: `this`, or the vec that a cow owns.
    Lender holder() {
        return this;
    }

    /// Whether the stamp alone reveals every change that ends borrows. False for a cow, because its elements belong
    /// to another container.
    boolean stampsEveryChange() {
        return true;
    }

    /// Says, for a message, what can have ended the borrows of this container while it is still live.
    String describeChange() {
        return "changed length or capacity";
    }

    /// Returns this container's off-heap memory, or `NativeBlock.NONE` if it has none.
    NativeBlock block() {
        return NativeBlock.NONE;
    }

    final boolean isLive() {
        return (stamp & 1) == 0;
    }

    /// Throws if this container was moved or closed.
    ///
    /// [#isLive] is inlined by hand. The JIT sometimes has no profile for a method this small, and then does not
    /// inline the calls in it. That would make a loop over the elements a hundred times slower.
    final void requireLive() {
        if ((stamp & 1) != 0) {
            throw useAfterEnd();
        }
    }

    /// Starts a borrow, and returns the value to pass to [#requireLent]. It writes no field, so several reading
    /// threads may borrow at once.
    final int lend() {
        int seen = stamp + 2 * vecLen;
        if ((stamp & 1) != 0) {
            throw useAfterEnd();
        }
        return seen;
    }

    /// Whether the borrow for which [#lend] returned `seen` is still valid.
    final boolean stillLends(int seen) {
        return stamp + 2 * vecLen == seen;
    }

    /// Throws if the borrow for which [#lend] returned `seen` has ended. Like [#requireLive], it makes no call
    /// unless it throws. `borrower` is for the message: it is the slice, or a word such as "iterator".
    final void requireLent(int seen, Object borrower) {
        if (stamp + 2 * vecLen != seen) {
            throw staleBorrow(borrower);
        }
    }

    final int vecLen() {
        return vecLen;
    }

    /// Sets the length without ending borrows. It adjusts the stamp so that `stamp + 2 * vecLen` is unchanged.
    final void setVecLen(int len) {
        stamp += 2 * (vecLen - len);
        vecLen = len;
    }

    /// Sets the length after a push, which ends all borrows. `len` must be greater than the old length.
    final void pushed(int len) {
        vecLen = len;
        if (Trace.ENABLED) {
            trace();
        }
    }

    /// Sets the length after a pop, and ends all borrows. `len` must be one less than the old length.
    final void popped(int len) {
        vecLen = len;
        setStamp(stamp + 4);
    }

    final void endBorrows() {
        setStamp(stamp + 2);
    }

    final void markMoved() {
        setStamp(MOVED);
    }

    final void markClosed() {
        setStamp(CLOSED);
    }

    private void setStamp(int next) {
        stamp = next;
        if (Trace.ENABLED) {
            trace();
        }
    }

    private void trace() {
        Trace.record(this, "this " + name() + " " + lastEvent() + " here");
    }

    /// Returns the text that `toString` shows for a moved or closed container.
    final String describeEnd() {
        return name() + (stamp == MOVED ? "(moved)" : "(closed)");
    }

    private StaleBorrowException staleBorrow(Object borrower) {
        String what =
                borrower instanceof String word ? word : borrower.getClass().getSimpleName();
        // Suggest detach() last: it copies the elements onto the heap, and they may be a huge mapped file.
        String advice =
                isLive() ? "Borrow it again" : stamp == MOVED ? "Use it before the move" : "Close the owner later";
        String message = "this %s was borrowed before its %s %s. %s%s."
                .formatted(
                        what, name(), lastEvent(), advice, borrower instanceof String ? "" : ", or detach() it first");
        return Trace.explain(this, message, StaleBorrowException::new);
    }

    private IllegalStateException useAfterEnd() {
        return stamp == MOVED
                ? Trace.explain(
                        this,
                        "this " + name() + " was moved. Use the owner that took its elements, or copy them instead.",
                        UseAfterMoveException::new)
                : Trace.explain(
                        this,
                        "this " + name() + " was closed. Close it later, or copy what you need first.",
                        UseAfterCloseException::new);
    }

    private String lastEvent() {
        return isLive() ? describeChange() : stamp == MOVED ? "was moved" : "was closed";
    }

    private String name() {
        return getClass().getSimpleName();
    }
}

package dev.arraylike;

import dev.arraylike.internal.checks.Trace;
import dev.arraylike.internal.offheap.NativeBlock;
/// The base of every container that lends out its elements. It knows whether the handle is still usable and which
/// borrows are still good.
///
/// It has no public members and cannot be extended. It is public so that Java can infer a common type for containers.

public abstract class Lender {
    private static final int MOVED = 1;
    private static final int CLOSED = 3;

    /// A borrow is good while `stamp + 2 * vecLen` is what the borrower saw. The stamp is even while the handle
    /// is usable. One `int` for both keeps a vec at 24 bytes. The price is that a borrow left idle for exactly
    /// 2^31 changes passes for good again; the JVM's own checks still keep it from freed memory.
    private int stamp;

    /// The length of a primitive heap vec or of a deque, and zero in other containers. It is kept here so
    /// that a push ends borrows with the one write that it makes anyway. Writing the stamp as well costs a
    /// sixth of its time.
    private int vecLen;

    // Gson and Kryo store both fields by name, so they are a stored format.

    Lender() {}

    /// The lender of storage that the caller wrapped. It never ends a borrow.
    static final class Caller extends Lender {
        static final Lender INSTANCE = new Caller();
    }

    /// The lender whose changes are this one's. It differs only for a cow that owns a vec.
    Lender holder() {
        return this;
    }

    /// False of a cow, whose elements are another container's.
    boolean stampsEveryChange() {
        return true;
    }

    /// The off-heap memory that is lent, if any.
    NativeBlock block() {
        return NativeBlock.NONE;
    }

    final boolean isLive() {
        return (stamp & 1) == 0;
    }

    /// Calls nothing on its way. The JIT sometimes lacks a profile for so small a method, and then leaves the
    /// calls in it as calls, which would slow a loop over the elements a hundredfold.
    final void requireLive() {
        if ((stamp & 1) != 0) {
            throw useAfterEnd();
        }
    }

    /// Starts a borrow. It writes nothing, so concurrent readers may borrow.
    final int lend() {
        int seen = stamp + 2 * vecLen;
        if ((stamp & 1) != 0) {
            throw useAfterEnd();
        }
        return seen;
    }

    /// Whether the borrow for which [#lend] returned `seen` is still good.
    final boolean stillLends(int seen) {
        return stamp + 2 * vecLen == seen;
    }

    /// As [#requireLive], for a borrow. `borrower` is the slice, or else a word such as "iterator".
    final void requireLent(int seen, Object borrower) {
        if (stamp + 2 * vecLen != seen) {
            throw staleBorrow(borrower);
        }
    }

    final int vecLen() {
        return vecLen;
    }

    /// Ends no borrow by itself.
    final void setVecLen(int len) {
        stamp += 2 * (vecLen - len);
        vecLen = len;
    }

    /// Ends all borrows. `len` is more than the length was.
    final void pushed(int len) {
        vecLen = len;
        if (Trace.ENABLED) {
            trace();
        }
    }

    /// Ends all borrows. `len` is one less than the length was.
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

    /// What `toString` shows for a handle that is no longer usable.
    final String describeEnd() {
        return name() + (stamp == MOVED ? "(moved)" : "(closed)");
    }

    private StaleBorrowException staleBorrow(Object borrower) {
        String what =
                borrower instanceof String word ? word : borrower.getClass().getSimpleName();
        // After a close, detach() is no first choice: it would copy a mapped file of any size onto the heap.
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
        return isLive() ? "changed length or capacity" : stamp == MOVED ? "was moved" : "was closed";
    }

    private String name() {
        return getClass().getSimpleName();
    }
}

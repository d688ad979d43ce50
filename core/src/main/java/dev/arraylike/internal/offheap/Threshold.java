package dev.arraylike.internal.offheap;

/// Decides when a [Ledger] forces a garbage collection. A collection is due when the amount held, in bytes or in
/// allocations, has grown enough to suggest that some owners were not closed. The ledger does the locking.
final class Threshold {
    private final long least;
    private long limit;

    /// The largest amount still held after a collection. It is reset by a collection that leaves less than half the
    /// limit.
    private long peak;

    /// Whether to reset the limit to `least` once the program has closed nearly everything. This happens once per
    /// peak, so that a program that fills and closes its owners in cycles does not pay for collections in every
    /// cycle.
    private boolean mayStartAgain;

    Threshold(long least) {
        this.least = least;
        limit = least;
    }

    boolean isReachedBy(long held) {
        if (mayStartAgain && held < least / 2) {
            mayStartAgain = false;
            limit = least;
        }
        return held >= limit;
    }

    /// Notes what is still held after a collection.
    void collected(long held) {
        boolean foundMuch = held < limit / 2;
        mayStartAgain = foundMuch || held > peak;
        peak = foundMuch ? held : Math.max(peak, held);
        limit = Math.max(least, peak + peak / 2);
    }
}

package dev.arraylike.internal.offheap;

/// Decides when a program holds so much more of something than before that it may have forgotten some. Its ledger
/// does the locking.
final class Threshold {
    private final long least;
    private long limit;

    /// The most that collections have found to be in use, since one last found much that was not.
    private long peak;

    /// Whether to start again from the least limit once the program has closed nearly everything. That is tried
    /// once for each peak, so that a program which fills and closes its owners in cycles pays once.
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

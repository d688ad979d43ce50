package dev.arraylike.benchmarks.sweep;

import java.util.function.Supplier;

/// One operation of ours, and the same work as a good programmer would write it. Each returns something of its result,
/// so that the JIT cannot drop the work.
///
/// @param methods the public methods that it stands for, the timed one first, separated by spaces
record Contest(String methods, Supplier<Object> ours, Supplier<Object> theirs) {
    private static final int WARM_CALLS = 12_000;
    private static final long WARM_NANOS = 25_000_000;
    private static final long BATCH_NANOS = 100_000;

    @SuppressWarnings("unused")
    private static Object sink = "";

    String name() {
        return methods.split(" ", -1)[0];
    }

    /// The nanoseconds of our side and of theirs. They take turns, and each counts as its fastest batch, so that
    /// both meet the same machine. One that misses gets longer, in case the JIT had not finished.
    double[] measure(double target) {
        double[] best = {warm(ours), warm(theirs)};
        for (int round = 0; round < 20 || (round < 400 && best[0] > target * best[1]); round++) {
            best[0] = Math.min(best[0], time(ours, 1 + (int) (BATCH_NANOS / best[0])));
            best[1] = Math.min(best[1], time(theirs, 1 + (int) (BATCH_NANOS / best[1])));
        }
        return best;
    }

    private static double warm(Supplier<Object> work) {
        long end = System.nanoTime() + WARM_NANOS;
        for (int calls = 0; calls < WARM_CALLS && (calls < 200 || System.nanoTime() < end); calls += 50) {
            time(work, 50);
        }
        return time(work, 10);
    }

    private static double time(Supplier<Object> work, int calls) {
        long start = System.nanoTime();
        for (int call = 0; call < calls; call++) {
            sink = work.get();
        }
        return Math.max(1, System.nanoTime() - start) / (double) calls;
    }
}

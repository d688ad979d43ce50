package dev.arraylike.benchmarks.sweep;

import java.util.function.Supplier;

/// One operation of ours, and the same work as a good programmer would write it. Each returns something of its result,
/// so that the JIT cannot drop the work.
///
/// @param methods the public methods that it stands for, the timed one first, separated by spaces
record Contest(String methods, Supplier<Object> ours, Supplier<Object> theirs) {
    private static final int BATCHES = 40;
    private static final long BATCH_NANOS = 250_000;

    @SuppressWarnings("unused")
    private static Object sink = "";

    String name() {
        return methods.split(" ", -1)[0];
    }

    /// The sides take turns for equal times, and each counts as its fastest batch, so that both meet the same
    /// machine.
    Result measure(String row) {
        Result best = new Result(row, time(ours, 1), time(theirs, 1));
        for (int batch = 0; batch < BATCHES; batch++) {
            best = best.fastest(new Result(row, batch(ours, best.ours()), batch(theirs, best.theirs())));
        }
        return best;
    }

    /// At least eight calls, so that rows which take turns among several inputs are not judged by the easiest.
    private static double batch(Supplier<Object> work, double nanos) {
        return time(work, 8 + (int) (BATCH_NANOS / nanos));
    }

    private static double time(Supplier<Object> work, int calls) {
        long start = System.nanoTime();
        for (int call = 0; call < calls; call++) {
            sink = work.get();
        }
        return Math.max(1, System.nanoTime() - start) / (double) calls;
    }
}

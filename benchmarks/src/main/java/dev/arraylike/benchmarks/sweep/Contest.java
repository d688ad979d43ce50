package dev.arraylike.benchmarks.sweep;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/// One operation of ours, and the same work as a good programmer would write it. Each returns something of its result,
/// so that the JIT cannot drop the work.
///
/// @param methods the public methods that it stands for, the timed one first, separated by spaces
record Contest(
        String methods,
        Supplier<Object> ours,
        Supplier<Object> theirs,
        @Nullable Cause cause) {
    /// The JIT compiles a method that loops only once it has been called 600 times, and its callees in turn.
    private static final int LEAST_CALLS = 2_000;

    private static final int WARM_CALLS = 12_000;
    private static final long WARM_NANOS = 40_000_000;
    private static final long BATCH_NANOS = 100_000;

    @SuppressWarnings("unused")
    private static Object sink = "";

    Contest(String methods, Supplier<Object> ours, Supplier<Object> theirs) {
        this(methods, ours, theirs, null);
    }

    Contest with(@Nullable Cause cause) {
        return new Contest(methods, ours, theirs, cause);
    }

    String name() {
        return methods.split(" ", -1)[0];
    }

    /// The sides take turns, and each counts as its fastest batch, so that all meet the same machine. One
    /// that misses gets longer, in case the JIT had not finished.
    Result measure(String row) {
        Result best = new Result(
                row,
                warm(ours, WARM_NANOS),
                warm(theirs, WARM_NANOS),
                cause == null ? 0 : warm(cause.work(), WARM_NANOS),
                cause == null ? "" : cause.reason());
        for (int round = 0; round < 20 || (round < 200 && best.isUnexplained()); round++) {
            if (round == 20) { // A caller with no loop of its own is compiled only after thousands of calls.
                warm(ours, 4 * WARM_NANOS);
            }
            best = best.fastest(new Result(
                    row,
                    batch(ours, best.ours()),
                    batch(theirs, best.theirs()),
                    cause == null ? 0 : batch(cause.work(), best.handicapped()),
                    best.cause()));
        }
        return best;
    }

    private static double batch(Supplier<Object> work, double nanos) {
        return time(work, 1 + (int) (BATCH_NANOS / nanos));
    }

    private static double warm(Supplier<Object> work, long nanos) {
        long end = System.nanoTime() + nanos;
        for (int calls = 0; calls < WARM_CALLS && (calls < LEAST_CALLS || System.nanoTime() < end); calls += 50) {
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

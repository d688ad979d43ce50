package dev.arraylike.numeric;

import dev.arraylike.DoubleArrayLike;
import dev.arraylike.DoubleArrayView;
import dev.arraylike.DoubleBox;
import dev.arraylike.DoubleSlice;
import dev.arraylike.annotation.Specialize;
import dev.arraylike.internal.access.DoubleAccess;
import dev.arraylike.internal.access.Results;
import dev.arraylike.internal.checks.Checks;
import dev.arraylike.kernel.Lengths;
import dev.arraylike.kernel.memory.DoubleMemory;
import dev.arraylike.kernel.memory.DoubleScratch;
import dev.arraylike.kernel.memory.Range;
import java.util.Objects;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;

/// Applies a function to each `double` element of a view, or to corresponding elements of two views.
///
/// ```java
/// DoubleMapping.zip(lows, highs, chosen, (low, high) -> preferHigh ? high : low);
/// ```
///
/// Prefer these methods to a loop of `get` and `set` when slices start at different offsets or the target is off-heap.
/// The JIT does not vectorise such a loop, but does vectorise these methods. All take linear time, and call the
/// operator in index order.
///
/// `map` and `zip` may read and write a block of elements at a time. So the operator should not rely on what has been
/// written to the target so far, and should not write to a source. If the operator throws, the target may be partly
/// written.
///
/// If the target overlaps a source, the result is as if the source had been copied first. The target may be the source
/// itself at no cost. If they overlap at different offsets, the sources may be copied to the heap, even if they are
/// off-heap.
///
/// A change of a source's length is not noticed if the source is not contiguous, because it may be copied first. Nor is
/// it noticed for a cow that still borrows its elements.
@Specialize
public final class DoubleMapping {
    /// Two blocks of this many elements fit in the L1 cache.
    private static final int BLOCK = (int) Math.min(DoubleScratch.CHUNK, 4096 / DoubleMemory.BYTES);

    private DoubleMapping() {}

    /// Applies `operator` to each element of `source`, and returns the results in a new box.
    ///
    /// @throws dev.arraylike.CapacityException if the result is too long for an array
    /// @throws dev.arraylike.StaleBorrowException if `operator` changes the length of `source`
    public static DoubleBox map(DoubleArrayView source, DoubleUnaryOperator operator) {
        DoubleSlice elements = source.asSlice();
        DoubleBox result = DoubleBox.zeros(Results.length(elements.longLen()));
        map(elements, result, operator);
        return result;
    }

    /// Applies `operator` to each element of `source`, and stores the result at the same index of `target`.
    ///
    /// @throws IllegalArgumentException if the lengths differ; nothing is written
    /// @throws dev.arraylike.StaleBorrowException if `operator` changes the length of `source` or `target`
    public static void map(DoubleArrayView source, DoubleArrayLike target, DoubleUnaryOperator operator) {
        Objects.requireNonNull(operator, "operator");
        target.edit(out -> {
            DoubleSlice a = source.asSlice();
            DoubleViewLoops loops = DoubleViewLoops.of(operator, "operator", a.longLen());
            apply(a, a, out, (x, _, z, from, to) -> loops.map(x, z, from, to, operator, a, out));
        });
    }

    /// Applies `operator` to corresponding elements of `a` and `b`, and returns the results in a new box.
    ///
    /// @throws IllegalArgumentException if the lengths differ
    /// @throws dev.arraylike.CapacityException if the result is too long for an array
    /// @throws dev.arraylike.StaleBorrowException if `operator` changes the length of `a` or `b`
    public static DoubleBox zip(DoubleArrayView a, DoubleArrayView b, DoubleBinaryOperator operator) {
        DoubleSlice first = a.asSlice();
        DoubleBox result = DoubleBox.zeros(Results.length(first.longLen()));
        zip(first, b, result, operator);
        return result;
    }

    /// Applies `operator` to corresponding elements of `a` and `b`, and stores the result at the same index of
    /// `target`.
    ///
    /// @throws IllegalArgumentException if the lengths differ; nothing is written
    /// @throws dev.arraylike.StaleBorrowException if `operator` changes the length of `a`, `b` or `target`
    public static void zip(
            DoubleArrayView a, DoubleArrayView b, DoubleArrayLike target, DoubleBinaryOperator operator) {
        Objects.requireNonNull(operator, "operator");
        target.edit(out -> {
            DoubleSlice first = a.asSlice();
            DoubleSlice second = b.asSlice();
            DoubleViewLoops loops = DoubleViewLoops.of(operator, "operator", first.longLen());
            apply(
                    first,
                    second,
                    out,
                    (x, y, z, from, to) -> loops.zip(x, y, z, from, to, operator, first, second, out));
        });
    }

    /// Combines the elements from left to right. `operator` receives the result so far and the next element. The
    /// result starts as `initial`, which is returned if `source` is empty.
    ///
    /// @throws dev.arraylike.StaleBorrowException if `operator` changes the length of `source`
    public static double fold(DoubleArrayView source, double initial, DoubleBinaryOperator operator) {
        DoubleSlice elements = source.asSlice();
        try (Range a = DoubleAccess.of(elements)) {
            DoubleViewLoops loops = DoubleViewLoops.of(operator, "operator", a.len());
            double result = initial;
            for (long done = 0; done < a.len(); done += Lengths.PART) {
                result = loops.fold(
                        a.storage(), a.offset() + done, Lengths.part(a.len() - done), result, operator, elements);
            }
            return result;
        }
    }

    /// Computes `out[k]` from `x[k]` and `y[k]`, for each `k` in `[from, to)`.
    private interface Step {
        void run(double[] x, double[] y, double[] out, int from, int to);
    }

    @SuppressWarnings("ReferenceEquality")
    private static void apply(DoubleSlice a, DoubleSlice b, DoubleSlice target, Step step) {
        try (Range x = DoubleAccess.of(a);
                Range y = DoubleAccess.of(b);
                Range out = DoubleAccess.of(target)) {
            Checks.sameLength(x.len(), y.len());
            Checks.sameLength(x.len(), out.len());
            if (x.storage() instanceof double[] p
                    && y.storage() instanceof double[] q
                    && out.storage() instanceof double[] r
                    && x.offset() == out.offset()
                    && y.offset() == out.offset()) { // Twice as fast as going through inBlocks.
                step.run(p, q, r, (int) out.offset(), (int) (out.offset() + out.len()));
            } else if (out.mayOverwrite(x) || out.mayOverwrite(y)) {
                try (Range first = DoubleAccess.of(a.detach());
                        Range second = b == a ? first : DoubleAccess.of(b.detach())) {
                    inBlocks(first, second, out, step);
                }
            } else {
                inBlocks(x, b == a ? x : y, out, step);
            }
        }
    }

    @SuppressWarnings("ReferenceEquality")
    private static void inBlocks(Range a, Range b, Range out, Step step) {
        int most = (int) Math.min(BLOCK, out.len());
        double[] x = DoubleScratch.take(false, most);
        double[] y = DoubleScratch.take(true, most);
        for (long done = 0; done < out.len(); done += most) {
            int n = (int) Math.min(most, out.len() - done);
            DoubleMemory.copy(a.storage(), a.offset() + done, x, 0, n);
            if (b != a) {
                DoubleMemory.copy(b.storage(), b.offset() + done, y, 0, n);
            }
            step.run(x, b != a ? y : x, x, 0, n);
            DoubleMemory.copy(x, 0, out.storage(), out.offset() + done, n);
        }
        DoubleScratch.giveBack(false, x);
        DoubleScratch.giveBack(true, y);
    }
}

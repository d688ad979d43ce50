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

/// Applies a function to each `double` element of one view, or to each pair of elements of two.
///
/// ```java
/// DoubleMapping.zip(lows, highs, chosen, (low, high) -> preferHigh ? high : low);
/// ```
///
/// These are the dependable way to combine slices at any offset, and to write off the heap: the JIT vectorises them
/// where it does not vectorise a loop of `get` and `set`. All take linear time, and call the operator in order.
///
/// `map` and `zip` may read and write a block of elements at a time. So the operator should not rely on what has been
/// written so far, nor write to a source. If it throws, some of the target has been written. A target that overlaps a
/// source acts as if the source had been copied first.
@Specialize
public final class DoubleMapping {
    /// Two blocks of this many elements stay in the processor's first-level cache.
    private static final int BLOCK = (int) Math.min(DoubleScratch.CHUNK, 4096 / DoubleMemory.BYTES);

    private DoubleMapping() {}

    /// Returns a new box with what `operator` returns for each element of `source`.
    ///
    /// @throws dev.arraylike.CapacityException if no array can be that long
    /// @throws dev.arraylike.StaleBorrowException if `operator` changes the length of `source`
    public static DoubleBox map(DoubleArrayView source, DoubleUnaryOperator operator) {
        DoubleSlice elements = source.asSlice();
        DoubleBox result = DoubleBox.zeros(Results.length(elements.longLen()));
        map(elements, result, operator);
        return result;
    }

    /// Sets each element of `target` to what `operator` returns for the element of `source` at the same index.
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

    /// Returns a new box with what `operator` returns for the elements of `a` and `b` at each index.
    ///
    /// @throws IllegalArgumentException if the lengths differ
    /// @throws dev.arraylike.CapacityException if no array can be that long
    /// @throws dev.arraylike.StaleBorrowException if `operator` changes the length of `a` or `b`
    public static DoubleBox zip(DoubleArrayView a, DoubleArrayView b, DoubleBinaryOperator operator) {
        DoubleSlice first = a.asSlice();
        DoubleBox result = DoubleBox.zeros(Results.length(first.longLen()));
        zip(first, b, result, operator);
        return result;
    }

    /// Sets each element of `target` to what `operator` returns for the elements of `a` and `b` at the same index.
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

    /// Combines the elements from left to right. `operator` gets the result so far, which starts as `initial`, and
    /// the next element. With no elements, it returns `initial`.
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

    /// Computes `out` from `x` and `y`, at the indexes in `[from, to)` of all three.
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
                    && y.offset() == out.offset()) { // Twice as fast as copying the blocks.
                step.run(p, q, r, (int) out.offset(), (int) (out.offset() + out.len()));
            } else if (out.mayOverwrite(x) || out.mayOverwrite(y)) {
                DoubleSlice copy = a.detach();
                apply(copy, b == a ? copy : b.detach(), target, step);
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

package dev.arraylike.numeric;

import dev.arraylike.DoubleSlice;
import dev.arraylike.annotation.Specialize;
import dev.arraylike.kernel.jvm.LoopCopies;
import java.util.Objects;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoublePredicate;
import java.util.function.DoubleUnaryOperator;

/// The loops of this package that call a user's function. As in the kernels, `Object a` is an array or a segment, and
/// `i` is an offset into it. After every call of the function, a loop checks that its slices are not stale.
@Specialize
interface DoubleViewLoops {
    LoopCopies<DoubleViewLoops> COPIES = new LoopCopies<>(new DoubleViewLoopCode());

    /// Returns the copy of the loops to use for `function`, which is about to be called roughly `calls` times.
    static DoubleViewLoops of(Object function, String name, long calls) {
        return COPIES.of(Objects.requireNonNull(function, name), calls);
    }

    void mask(Object a, long i, DoublePredicate test, boolean[] flags, DoubleSlice source);

    double fold(Object a, long i, int n, double initial, DoubleBinaryOperator operator, DoubleSlice source);

    /// All the arrays share one index range, because the JIT does not vectorise the loop if their offsets differ.
    void map(
            double[] x,
            double[] out,
            int from,
            int to,
            DoubleUnaryOperator operator,
            DoubleSlice source,
            DoubleSlice target);

    /// The arrays share one index range, as in [#map].
    void zip(
            double[] x,
            double[] y,
            double[] out,
            int from,
            int to,
            DoubleBinaryOperator operator,
            DoubleSlice a,
            DoubleSlice b,
            DoubleSlice target);
}

package dev.arraylike.numeric;

import dev.arraylike.DoubleSlice;
import dev.arraylike.annotation.Specialize;
import dev.arraylike.kernel.jvm.LoopCopies;
import java.util.Objects;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoublePredicate;
import java.util.function.DoubleUnaryOperator;

/// The loops of this package that run a user's function. `a` is a storage, as in the kernels. After every call of the
/// function, a loop checks that the slices it is given are not stale.
@Specialize
interface DoubleViewLoops {
    LoopCopies<DoubleViewLoops> COPIES = new LoopCopies<>(new DoubleViewLoopCode());

    /// The loops that are compiled for `function`, which is to be called about `calls` times.
    static DoubleViewLoops of(Object function, String name, long calls) {
        return COPIES.of(Objects.requireNonNull(function, name), calls);
    }

    void mask(Object a, long i, DoublePredicate test, boolean[] flags, DoubleSlice source);

    double fold(Object a, long i, int n, double initial, DoubleBinaryOperator operator, DoubleSlice source);

    /// All the arrays have one index, since the JIT vectorises nothing else.
    void map(
            double[] x,
            double[] out,
            int from,
            int to,
            DoubleUnaryOperator operator,
            DoubleSlice source,
            DoubleSlice target);

    /// As [#map].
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

package dev.arraylike.numeric;

import static dev.arraylike.kernel.memory.DoubleMemory.BYTES;
import static dev.arraylike.kernel.memory.DoubleMemory.LAYOUT;
import static dev.arraylike.kernel.memory.MappedMemory.bits;
import static dev.arraylike.kernel.memory.MappedMemory.opaque;

import dev.arraylike.DoubleSlice;
import dev.arraylike.annotation.Specialize;
import dev.arraylike.kernel.memory.MappedMemory;
import java.lang.foreign.MemorySegment;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoublePredicate;
import java.util.function.DoubleUnaryOperator;

/// Implements [DoubleViewLoops]. `LoopCopies` copies this class for each lambda class, so that the calls to the lambda
/// do not become megamorphic.
///
/// The loops call `longLen()` only because it throws if the slice is stale.
@Specialize
final class DoubleViewLoopCode implements DoubleViewLoops {
    @Override
    public void mask(Object a, long i, DoublePredicate test, boolean[] flags, DoubleSlice source) {
        for (int k = 0; k < flags.length; k++) {
            flags[k] = test.test(get(a, i, k));
            source.longLen();
        }
    }

    @Override
    public double fold(Object a, long i, int n, double initial, DoubleBinaryOperator operator, DoubleSlice source) {
        double result = initial;
        for (int k = 0; k < n; k++) {
            result = operator.applyAsDouble(result, get(a, i, k));
            source.longLen();
        }
        return result;
    }

    @Override
    public void map(
            double[] x,
            double[] out,
            int from,
            int to,
            DoubleUnaryOperator operator,
            DoubleSlice source,
            DoubleSlice target) {
        for (int k = from; k < to; k++) {
            double result = operator.applyAsDouble(x[k]);
            source.longLen();
            target.longLen();
            out[k] = result;
        }
    }

    @Override
    public void zip(
            double[] x,
            double[] y,
            double[] out,
            int from,
            int to,
            DoubleBinaryOperator operator,
            DoubleSlice a,
            DoubleSlice b,
            DoubleSlice target) {
        for (int k = from; k < to; k++) {
            double result = operator.applyAsDouble(x[k], y[k]);
            a.longLen();
            b.longLen();
            target.longLen();
            out[k] = result;
        }
    }

    /// Duplicates `DoubleMemory.get`, so that each copy of this class has its own type profile for the storage.
    private static double get(Object a, long i, int k) {
        if (a instanceof double[] array) {
            return array[(int) i + k];
        }
        double element = ((MemorySegment) a).get(LAYOUT, i * BYTES + k * BYTES);
        return a.getClass() == MappedMemory.PLAIN_SEGMENT ? element : MappedMemory.asDouble(opaque(bits(element)));
    }
}

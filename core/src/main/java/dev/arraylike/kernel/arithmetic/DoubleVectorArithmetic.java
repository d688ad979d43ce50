package dev.arraylike.kernel.arithmetic;

import static dev.arraylike.kernel.lanes.DoubleLanes.COUNT;
import static dev.arraylike.kernel.lanes.DoubleLanes.SPECIES;
import static dev.arraylike.kernel.lanes.DoubleLanes.load;

import dev.arraylike.annotation.Except;
import dev.arraylike.annotation.Specialize;
import dev.arraylike.kernel.jvm.Outlined;
import dev.arraylike.kernel.lanes.DoubleLanes;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;

/// [DoubleArithmetic] with vectors.
@Specialize
@Except(boolean.class)
final class DoubleVectorArithmetic {
    private static MethodHandle loop = Outlined.handle(MethodHandles.lookup(), "loop");

    private DoubleVectorArithmetic() {}

    static int apply(Operation operation, Object a, long i, Object b, long j, int n, double factor) {
        try {
            return (int) loop.invokeExact(operation, a, i, b, j, n, factor);
        } catch (Throwable thrown) {
            throw Outlined.unchecked(thrown);
        }
    }

    /// Updates as many elements as fill whole vectors, and returns their number.
    static int loop(Operation operation, Object a, long i, Object b, long j, int n, double factor) {
        int whole = n & -COUNT;
        var factors = DoubleLanes.broadcast(factor);
        for (int k = 0; k < whole; k += COUNT) {
            var x = load(SPECIES, a, i, k);
            if (operation == Operation.SCALE) {
                x = x.mul(factors);
            } else {
                var y = load(SPECIES, b, j, k);
                if (operation == Operation.ADD) {
                    x = x.add(y);
                } else if (operation == Operation.SUBTRACT) {
                    x = x.sub(y);
                } else if (operation == Operation.MULTIPLY) {
                    x = x.mul(y);
                } else {
                    x = x.add(y.mul(factors));
                }
            }
            DoubleLanes.store(x, a, i, k);
        }
        return whole;
    }
}

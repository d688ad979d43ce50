package dev.arraylike.kernel.arithmetic;

import dev.arraylike.annotation.Except;
import dev.arraylike.annotation.Specialize;

/// [DoubleArithmetic] as plain loops over arrays, going forwards.
@Specialize
@Except(boolean.class)
// Narrow types wrap. The if chains are deliberate: the JIT constant-folds them, whereas a switch on an enum goes
// through a lookup table that it cannot fold.
@SuppressWarnings({"lossy-conversions", "IfChainToSwitch"})
final class DoubleScalarArithmetic {
    private DoubleScalarArithmetic() {}

    static void apply(Operation operation, double[] x, int i, double[] y, int j, int n, double factor) {
        if (operation == Operation.SCALE) {
            for (int k = i; k < i + n; k++) {
                x[k] *= factor;
            }
        } else if (i == j) {
            inStep(operation, x, y, i, i + n, factor);
        } else {
            shifted(operation, x, y, i, i + n, j - i, factor);
        }
    }

    /// The loops for equal offsets. The JIT can rule out aliasing, and so auto-vectorise, only if both arrays use
    /// the same index (JDK-8324751). That is several times as fast in a program that runs without the Vector API.
    private static void inStep(Operation operation, double[] x, double[] y, int from, int to, double factor) {
        if (operation == Operation.ADD) {
            for (int k = from; k < to; k++) {
                x[k] += y[k];
            }
        } else if (operation == Operation.SUBTRACT) {
            for (int k = from; k < to; k++) {
                x[k] -= y[k];
            }
        } else if (operation == Operation.MULTIPLY) {
            for (int k = from; k < to; k++) {
                x[k] *= y[k];
            }
        } else {
            for (int k = from; k < to; k++) {
                x[k] += factor * y[k];
            }
        }
    }

    private static void shifted(
            Operation operation, double[] x, double[] y, int from, int to, int shift, double factor) {
        if (operation == Operation.ADD) {
            for (int k = from; k < to; k++) {
                x[k] += y[k + shift];
            }
        } else if (operation == Operation.SUBTRACT) {
            for (int k = from; k < to; k++) {
                x[k] -= y[k + shift];
            }
        } else if (operation == Operation.MULTIPLY) {
            for (int k = from; k < to; k++) {
                x[k] *= y[k + shift];
            }
        } else {
            for (int k = from; k < to; k++) {
                x[k] += factor * y[k + shift];
            }
        }
    }
}

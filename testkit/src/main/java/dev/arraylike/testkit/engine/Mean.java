package dev.arraylike.testkit.engine;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;

/// The exact mean of boxed numbers or characters, and how far rounding may carry a computed one from it.
final class Mean {
    private final double exact;
    private final double tolerance;
    private final double min;
    private final double max;

    Mean(List<?> elements) {
        double[] values =
                elements.stream().mapToDouble(x -> number(x).doubleValue()).toArray();
        min = Arrays.stream(values).min().orElseThrow();
        max = Arrays.stream(values).max().orElseThrow();
        if (!Double.isFinite(min) || !Double.isFinite(max)) {
            exact = min + max;
            tolerance = 0;
            return;
        }
        BigDecimal sum = elements.stream()
                .map(x -> x instanceof Long whole
                        ? new BigDecimal(whole)
                        : new BigDecimal(number(x).doubleValue()))
                .reduce(BigDecimal.ZERO, BigDecimal::add);
        exact = sum.divide(new BigDecimal(values.length), MathContext.DECIMAL128)
                .doubleValue();
        boolean floating = elements.getFirst() instanceof Float || elements.getFirst() instanceof Double;
        tolerance = 64 * Math.ulp(floating ? Math.max(-min, max) : exact);
    }

    double exact() {
        return exact;
    }

    /// The exact mean if `computed` is as good as the specification asks, and otherwise `computed`.
    double standingFor(double computed) {
        return Math.abs(computed - exact) <= tolerance && computed >= min && computed <= max ? exact : computed;
    }

    private static Number number(Object element) {
        return element instanceof Character c ? Integer.valueOf(c) : (Number) element;
    }
}

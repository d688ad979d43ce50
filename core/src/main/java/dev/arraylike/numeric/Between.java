package dev.arraylike.numeric;

import dev.arraylike.DoubleBox;

/// A place between two neighbours in sorted order, `fraction` of the way from the lower.
record Between(double lower, double upper, double fraction) {
    /// NumPy's arithmetic, from the nearer end, but for where that would overflow or subtract infinities.
    double interpolated() {
        double step = upper - lower;
        if (Double.isNaN(upper)) {
            return Double.NaN;
        }
        if (fraction == 0 || Double.compare(lower, upper) == 0) {
            return lower;
        }
        if (Double.isInfinite(step)) {
            return lower * (1 - fraction) + upper * fraction;
        }
        return fraction < 0.5 ? lower + step * fraction : upper - step * (1 - fraction);
    }

    /// For a fraction of 0 or a half. NumPy takes the mean, which can differ in its last bit.
    double middle() {
        return fraction == 0 ? interpolated() : DoubleBox.of(lower, upper).mean();
    }
}

package dev.arraylike.numeric;

import dev.arraylike.DoubleBox;

/// A point between two neighbouring sorted values, `fraction` of the way from `lower` to `upper`.
record Between(double lower, double upper, double fraction) {
    /// Interpolates from the nearer end, as NumPy does. Differs from NumPy only where its formula would overflow or
    /// subtract infinities.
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

    /// Returns the median, given a `fraction` of 0 or 0.5. NumPy's median takes the mean of the two values, which
    /// can differ from [#interpolated] in the last bit.
    double middle() {
        return fraction == 0 ? interpolated() : DoubleBox.of(lower, upper).mean();
    }
}

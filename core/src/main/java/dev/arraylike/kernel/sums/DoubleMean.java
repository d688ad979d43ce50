package dev.arraylike.kernel.sums;

import dev.arraylike.annotation.Except;
import dev.arraylike.annotation.Keep;
import dev.arraylike.annotation.Specialize;
import dev.arraylike.kernel.Lengths;
import dev.arraylike.kernel.extremes.DoubleExtremes;
import dev.arraylike.kernel.memory.DoubleMemory;

/// The mean of at least one element.
@Specialize
@Except(boolean.class)
public final class DoubleMean {
    private DoubleMean() {}

    /// Clamps the mean to the minimum and maximum, because rounding can carry it past them, as for three copies of
    /// 0.1. Finding the extremes is rarely needed: a few elements from the two ends nearly always lie on both sides
    /// of the mean.
    public static @Keep double of(Object a, long i, long n) {
        var mean = DoubleSums.mean(a, i, n);
        boolean someBelow = false;
        boolean someAbove = false;
        for (int k = 0; k < Math.min(n, Lengths.FEW) && !(someBelow && someAbove); k++) {
            double element = DoubleMemory.get(a, k % 2 == 0 ? i + k / 2 : i + n - 1 - k / 2);
            someBelow |= element < mean;
            someAbove |= element > mean;
        }
        if (!someBelow) {
            mean = Math.max(mean, DoubleExtremes.find(false, a, i, n));
        }
        return someAbove ? mean : Math.min(mean, DoubleExtremes.find(true, a, i, n));
    }
}

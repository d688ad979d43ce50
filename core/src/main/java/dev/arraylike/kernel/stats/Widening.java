package dev.arraylike.kernel.stats;

import dev.arraylike.kernel.convert.DoubleCasting;
import dev.arraylike.kernel.memory.DoubleScratch;
import dev.arraylike.kernel.memory.Range;

/// Converts a chunk of any numeric range to a `double[]`, so that the `double` kernels can process it.
final class Widening {
    private Widening() {}

    /// Returns the chunk multiplied by `scale`: the range's own array if that needs no conversion, otherwise a
    /// scratch array. Get the second operand before the first, because staging it may overwrite the first scratch
    /// array.
    static double[] chunk(Range range, long from, int n, double scale, boolean second) {
        if (serves(range, scale)) {
            return (double[]) range.storage();
        }
        double[] wide = second ? DoubleScratch.second(n) : DoubleScratch.first(n);
        DoubleCasting.cast(range.stage(from, n), range.start(from), wide, 0, n);
        if (scale != 1) {
            for (int k = 0; k < n; k++) {
                wide[k] *= scale;
            }
        }
        return wide;
    }

    /// Where the chunk starts in what [#chunk] returns.
    static int start(Range range, long from, double scale) {
        return serves(range, scale) ? range.start(from) : 0;
    }

    private static boolean serves(Range range, double scale) {
        return scale == 1 && range.storage() instanceof double[];
    }
}

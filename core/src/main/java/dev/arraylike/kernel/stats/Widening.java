package dev.arraylike.kernel.stats;

import dev.arraylike.kernel.convert.DoubleCasting;
import dev.arraylike.kernel.memory.DoubleScratch;
import dev.arraylike.kernel.memory.Range;

/// Brings a chunk of any numeric range into an array of `double`, for the kernels of that type.
final class Widening {
    private Widening() {}

    /// The chunk, times `scale`. It is the range's own array where that serves, and otherwise scratch. Getting
    /// a second operand may overwrite the first, so it has to come before.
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

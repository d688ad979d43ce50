package dev.arraylike.numeric;

import dev.arraylike.FloatArrayLike;
import dev.arraylike.FloatArrayView;
import dev.arraylike.FloatBox;
import dev.arraylike.FloatSlice;
import dev.arraylike.ShortArrayView;
import dev.arraylike.ShortBox;
import dev.arraylike.ShortSlice;
import dev.arraylike.internal.access.FloatAccess;
import dev.arraylike.internal.access.Results;
import dev.arraylike.internal.access.ShortAccess;
import dev.arraylike.internal.checks.Checks;
import dev.arraylike.kernel.convert.Halves;
import dev.arraylike.kernel.memory.Range;

/// Converts between floats and IEEE 754 half floats, NumPy's `float16`. Java has no such type, so a `short` holds the
/// bits of each half float, as it does for [Float#float16ToFloat]. [dev.arraylike.io.HalfNpy] reads and writes them.
///
/// ```java
/// HalfCasts.decode(halves.slice(from, to), row);
/// ```
///
/// Each method takes linear time.
public final class HalfCasts {
    private HalfCasts() {}

    /// Returns the float that each half float stands for. The conversion is exact.
    ///
    /// @throws dev.arraylike.CapacityException if the result is too long for an array
    public static FloatBox decode(ShortArrayView halves) {
        ShortSlice source = halves.asSlice();
        FloatBox floats = FloatBox.zeros(Results.length(source.longLen()));
        decodeInto(source, floats.asSlice());
        return floats;
    }

    /// Stores the float that each half float stands for at the same index of `target`. If the two overlap, the
    /// result is as if `halves` had been copied first.
    ///
    /// @throws IllegalArgumentException if the lengths differ; nothing is written
    public static void decode(ShortArrayView halves, FloatArrayLike target) {
        target.edit(slice -> decodeInto(halves.asSlice(), slice));
    }

    private static void decodeInto(ShortSlice halves, FloatSlice target) {
        try (Range source = ShortAccess.of(halves);
                Range out = FloatAccess.of(target)) {
            Checks.sameLength(source.len(), out.len());
            try (Range separate = out.mayOverlap(source) ? ShortAccess.of(halves.detach()) : source) {
                Halves.decode(separate, out);
            }
        }
    }

    /// Returns the half float that is nearest to each float, with ties to even. A magnitude of 65,520 or more
    /// becomes infinite, and NaN stays NaN.
    ///
    /// @throws dev.arraylike.CapacityException if the result is too long for an array
    public static ShortBox encode(FloatArrayView floats) {
        try (Range source = FloatAccess.of(floats.asSlice())) {
            short[] halves = new short[Results.length(source.len())];
            Halves.encode(source, halves);
            return ShortBox.adopt(halves);
        }
    }
}

package dev.arraylike.kernel.convert;

import dev.arraylike.kernel.memory.FloatScratch;
import dev.arraylike.kernel.memory.Range;
import dev.arraylike.kernel.memory.ShortScratch;

/// Converts half floats a chunk at a time, because the JIT vectorises the conversions only between arrays.
public final class Halves {
    private Halves() {}

    /// Converts `halves` to `floats`. The ranges must have the same length, and must not overlap.
    public static void decode(Range halves, Range floats) {
        Object target = floats.storage();
        for (long done = 0; done < halves.len(); done += ShortScratch.CHUNK) {
            int n = ShortScratch.chunk(halves.len() - done);
            float[] out = target instanceof float[] array ? array : FloatScratch.first(n);
            widen((short[]) halves.stage(done, n), halves.start(done), out, floats.start(done), n);
            FloatScratch.unstage(out, target, floats.offset() + done, n);
        }
    }

    /// Converts `floats` to `halves`, which must have the same length.
    public static void encode(Range floats, short[] halves) {
        for (long done = 0; done < halves.length; done += FloatScratch.CHUNK) {
            int n = FloatScratch.chunk(halves.length - done);
            narrow((float[]) floats.stage(done, n), floats.start(done), halves, (int) done, n);
        }
    }

    /// The loop counter is the index into the target. With `y[q + k]` and `x[p + k]`, C2 stops vectorising the loop
    /// once it is inlined into its caller, and it takes seven times as long.
    private static void widen(short[] x, int p, float[] y, int q, int n) {
        int shift = p - q;
        for (int k = q; k < q + n; k++) {
            y[k] = Float.float16ToFloat(x[k + shift]);
        }
    }

    /// The loop counter is the index into the target, for the reason given at [#widen].
    private static void narrow(float[] x, int p, short[] y, int q, int n) {
        int shift = p - q;
        for (int k = q; k < q + n; k++) {
            y[k] = Float.floatToFloat16(x[k + shift]);
        }
    }
}

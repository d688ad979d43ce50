package dev.arraylike.examples.kmeans;

import dev.arraylike.DoubleBox;
import dev.arraylike.DoubleVec;
import dev.arraylike.io.NpyHeader;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;

/// The built-in data, and the checks of a command line.
public final class Inputs {
    /// The number of built-in samples.
    public static final int SAMPLES = 50_000;

    /// The number of clouds that they are drawn from.
    public static final int CLUSTERS = 8;

    /// The number of values in each.
    public static final int DIM = 32;

    private Inputs() {}

    /// Overlapping Gaussian clouds of unequal size, one after another.
    public static DoubleVec blobs() {
        Random random = new Random(42);
        DoubleVec samples = DoubleVec.withCapacity(SAMPLES * DIM);
        for (int cloud = 1; cloud <= CLUSTERS; cloud++) {
            DoubleBox centre = DoubleBox.fromFn(DIM, _ -> random.nextGaussian());
            int end = cloud == CLUSTERS ? SAMPLES : SAMPLES * cloud / CLUSTERS + random.nextInt(1, 2000);
            while (samples.len() < end * DIM) {
                centre.each(x -> samples.push(x + random.nextGaussian()));
            }
        }
        return samples;
    }

    /// The length of the rows in a `.npy` file.
    ///
    /// @throws IllegalArgumentException if it does not hold rows
    public static int dimOf(Path file, NpyHeader header) {
        long[] shape = header.shape();
        if (shape.length != 2 || shape[1] > Integer.MAX_VALUE) {
            throw new IllegalArgumentException(
                    file + ": expected rows of samples, but the shape is " + Arrays.toString(shape));
        }
        return (int) shape[1];
    }

    /// Reads the argument called `name`.
    public static int number(String name, String text) {
        try {
            return Integer.parseInt(text);
        } catch (NumberFormatException e) {
            throw new IllegalArgumentException(name + " must be a whole number, but is " + text, e);
        }
    }
}

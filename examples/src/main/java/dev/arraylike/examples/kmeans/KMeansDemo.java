package dev.arraylike.examples.kmeans;

import dev.arraylike.DoubleArc;
import dev.arraylike.DoubleArrayView;
import dev.arraylike.DoubleBox;
import dev.arraylike.DoubleOffHeapBox;
import dev.arraylike.DoubleVec;
import dev.arraylike.Simd;
import dev.arraylike.io.DoubleNpy;
import dev.arraylike.io.NpyHeader;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Random;
import java.util.StringJoiner;

/// Clusters built-in data, or a file, from the command line.
public final class KMeansDemo {
    private static final String USAGE =
            "give no arguments, FILE.npy K, or FILE K DIM for a file of little-endian doubles";
    private static final int SAMPLES = 50_000;
    private static final int CLUSTERS = 8;
    private static final int DIM = 32;

    private final PrintStream out;

    private KMeansDemo(PrintStream out) {
        this.out = out;
    }

    /// Exits with 1, after one line on standard error, if the input is bad.
    public static void main(String[] args) {
        System.exit(run(args, System.out, System.err));
    }

    static int run(String[] args, PrintStream out, PrintStream err) {
        KMeansDemo demo = new KMeansDemo(out);
        try {
            switch (args.length) {
                case 0 -> demo.clusterBuiltIn();
                case 2 -> demo.clusterNpy(Path.of(args[0]), number("K", args[1]));
                case 3 -> demo.clusterRaw(Path.of(args[0]), number("K", args[1]), number("DIM", args[2]));
                default -> throw new IllegalArgumentException(USAGE);
            }
            return 0;
        } catch (IOException | IllegalArgumentException e) {
            err.println("error: " + e.getMessage());
        }
        return 1;
    }

    private void clusterBuiltIn() {
        DoubleVec samples = blobs();
        try (DoubleOffHeapBox offHeap = DoubleOffHeapBox.copyOf(samples)) {
            cluster("built-in, on the heap", samples, CLUSTERS, DIM);
            out.println();
            cluster("built-in, off the heap", offHeap, CLUSTERS, DIM);
        }
    }

    private void clusterNpy(Path file, int k) throws IOException {
        long[] shape = NpyHeader.read(file).shape();
        if (shape.length != 2 || shape[1] > Integer.MAX_VALUE) {
            throw new IllegalArgumentException(
                    file + ": expected rows of samples, but the shape is " + Arrays.toString(shape));
        }
        cluster(file.toString(), DoubleNpy.read(file).data(), k, (int) shape[1]);
    }

    private void clusterRaw(Path file, int k, int dim) throws IOException {
        if (file.toString().endsWith(".npy")) { // Its header would pass for samples.
            throw new IllegalArgumentException("a .npy file has its own DIM; give FILE.npy K");
        }
        try (DoubleArc samples = DoubleArc.map(file)) {
            cluster(file + ", mapped", samples, k, dim);
        }
    }

    private void cluster(String source, DoubleArrayView samples, int k, int dim) {
        String kernels = Simd.describe();
        long start = System.nanoTime();
        DoubleKMeans result = DoubleKMeans.fit(samples, k, dim);
        double millis = (System.nanoTime() - start) / 1e6;

        StringJoiner sizes = new StringJoiner(", ");
        result.sizes().each(size -> sizes.add(Integer.toString(size)));
        out.printf(Locale.ROOT, "data: %d x %d, %s%n", result.labels().len(), dim, source);
        out.println("kernels: " + kernels);
        out.println("sizes: " + sizes);
        out.printf(Locale.ROOT, "inertia: %.4f%n", result.inertia());
        out.printf(Locale.ROOT, "time: %.1f ms for %d rounds, JIT warm-up included%n", millis, result.rounds());
    }

    /// Overlapping Gaussian clouds of unequal size, one after another.
    private static DoubleVec blobs() {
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

    private static int number(String name, String text) {
        try {
            return Integer.parseInt(text);
        } catch (NumberFormatException e) {
            throw new IllegalArgumentException(name + " must be a whole number, but is " + text, e);
        }
    }
}

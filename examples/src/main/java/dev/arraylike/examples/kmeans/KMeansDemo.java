package dev.arraylike.examples.kmeans;

import dev.arraylike.DoubleArc;
import dev.arraylike.DoubleArrayView;
import dev.arraylike.DoubleOffHeapBox;
import dev.arraylike.DoubleVec;
import dev.arraylike.Simd;
import dev.arraylike.io.DoubleNpy;
import dev.arraylike.io.NpyHeader;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Path;

/// Clusters built-in data, or a file, from the command line.
public final class KMeansDemo {
    private static final String USAGE =
            "give no arguments, FILE.npy K, or FILE K DIM for a file of little-endian doubles";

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
                case 2 -> demo.clusterNpy(Path.of(args[0]), Inputs.number("K", args[1]));
                case 3 -> demo.clusterRaw(Path.of(args[0]), Inputs.number("K", args[1]), Inputs.number("DIM", args[2]));
                default -> throw new IllegalArgumentException(USAGE);
            }
            return 0;
        } catch (IOException | IllegalArgumentException e) {
            err.println("error: " + e.getMessage());
        }
        return 1;
    }

    private void clusterBuiltIn() {
        DoubleVec samples = Inputs.blobs();
        try (DoubleOffHeapBox offHeap = DoubleOffHeapBox.copyOf(samples)) {
            cluster("built-in, on the heap", samples, Inputs.CLUSTERS, Inputs.DIM);
            out.println();
            cluster("built-in, off the heap", offHeap, Inputs.CLUSTERS, Inputs.DIM);
        }
    }

    private void clusterNpy(Path file, int k) throws IOException {
        int dim = Inputs.dimOf(file, NpyHeader.read(file));
        cluster(file.toString(), DoubleNpy.read(file).data(), k, dim);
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

        new Report(source, dim, kernels, result.sizes(), result.inertia(), result.rounds(), millis).print(out);
    }
}

package dev.arraylike.examples.kmeans;

import dev.arraylike.IntBox;
import java.io.PrintStream;
import java.util.Locale;
import java.util.stream.Collectors;

/// What a run of k-means found, and how.
public record Report(String source, int dim, String kernels, IntBox sizes, double inertia, int rounds, double millis) {
    /// Prints one line for each part.
    public void print(PrintStream out) {
        out.printf(Locale.ROOT, "data: %d x %d, %s%n", sizes.sum(), dim, source);
        out.println("kernels: " + kernels);
        out.println("sizes: " + sizes.stream().mapToObj(Integer::toString).collect(Collectors.joining(", ")));
        out.printf(Locale.ROOT, "inertia: %.4f%n", inertia);
        out.printf(Locale.ROOT, "time: %.1f ms for %d rounds, JIT warm-up included%n", millis, rounds);
    }
}

package dev.arraylike.examples.spark;

import dev.arraylike.DoubleBox;
import dev.arraylike.DoubleVec;
import dev.arraylike.Simd;
import dev.arraylike.examples.kmeans.DoubleRows;
import dev.arraylike.examples.kmeans.Lloyd;
import dev.arraylike.examples.kmeans.Report;
import java.io.IOException;
import java.io.Serializable;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import scala.Tuple2;

/// Runs Lloyd's method on a cluster, with one Spark job for each round.
record Job(Samples samples, int k, int n) implements Serializable {
    /// A task holds its rows on the heap, so it gets about 16 MB of them at most.
    private static final long MOST_VALUES = 1 << 21;

    /// Less data is still cut into up to eight parts, of at least this many values.
    private static final long LEAST_VALUES = 1 << 16;

    /// @throws IllegalArgumentException if the samples are too few
    static Job of(Samples samples, int k) {
        return new Job(samples, k, Lloyd.countRows(samples.values(), k, samples.dim()));
    }

    /// @throws IllegalArgumentException if a value is not finite
    Report run(JavaSparkContext spark, String source) {
        JavaRDD<Integer> parts =
                spark.parallelize(IntStream.range(0, parts()).boxed().toList(), parts());
        String kernels = parts.map(_ -> Simd.describe()).first();
        long start = System.nanoTime();
        List<Tuple2<Long, Double>> bad =
                parts.flatMap(part -> notFinite(part).iterator()).collect();
        if (!bad.isEmpty()) {
            throw Lloyd.notFinite(bad.getFirst()._2(), bad.getFirst()._1(), samples.dim());
        }

        DoubleBox centroids = DoubleVec.concat(
                        parts.map(this::startingRows).collect().toArray(DoubleVec[]::new))
                .intoBox();
        Partial total = round(spark, parts, centroids, DoubleBox.of());
        int rounds = 0;
        for (; total.changed && rounds < Lloyd.MAX_ROUNDS; rounds++) {
            DoubleBox previous = centroids;
            centroids = asRows(previous).means(total.sums, total.sizes);
            total = round(spark, parts, centroids, previous);
        }
        return new Report(
                source, samples.dim(), kernels, total.sizes, total.inertia, rounds, (System.nanoTime() - start) / 1e6);
    }

    /// `collect` returns the results in the order of the parts, whichever task finished first.
    private Partial round(JavaSparkContext spark, JavaRDD<Integer> parts, DoubleBox centroids, DoubleBox previous) {
        Broadcast<Tuple2<DoubleBox, DoubleBox>> shared = spark.broadcast(new Tuple2<>(centroids, previous));
        try {
            return Partial.total(parts.map(part -> Partial.of(
                            rows(part),
                            asRows(shared.value()._1()),
                            asRows(shared.value()._2())))
                    .collect());
        } finally {
            shared.destroy();
        }
    }

    private List<Tuple2<Long, Double>> notFinite(int part) throws IOException {
        DoubleRows rows = rows(part);
        long at = rows.firstNotFinite();
        return at < 0
                ? List.of()
                : List.of(new Tuple2<>(
                        (long) firstRow(part) * samples.dim() + at,
                        rows.values().get(at)));
    }

    private DoubleVec startingRows(int part) throws IOException {
        DoubleVec found = new DoubleVec();
        for (int cluster = 0; cluster < k; cluster++) {
            int row = Lloyd.startingRow(cluster, k, n);
            if (firstRow(part) <= row && row < firstRow(part + 1)) {
                found.extend(samples.rows(row, row + 1));
            }
        }
        return found;
    }

    /// It depends on the data alone, so the result is the same on any cluster.
    int parts() {
        long parts =
                Math.max(Math.ceilDiv(samples.values(), MOST_VALUES), Math.min(8, samples.values() / LEAST_VALUES));
        return Math.clamp(parts, 1, n);
    }

    private int firstRow(int part) {
        return (int) ((long) part * n / parts());
    }

    private DoubleRows rows(int part) throws IOException {
        return new DoubleRows(samples.rows(firstRow(part), firstRow(part + 1)), samples.dim());
    }

    private DoubleRows asRows(DoubleBox values) {
        return new DoubleRows(values.asSlice(), samples.dim());
    }
}

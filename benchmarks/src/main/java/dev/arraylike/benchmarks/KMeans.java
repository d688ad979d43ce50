package dev.arraylike.benchmarks;

import dev.arraylike.DoubleVec;
import dev.arraylike.examples.kmeans.DoubleKMeans;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/// The k-means example as a whole, beside the same algorithm on an array and on fastutil's list.
@State(Scope.Thread)
public class KMeans {
    private static final int SAMPLES = 2000;
    private static final int K = 16;

    /// The number of dimensions.
    @Param("32")
    public int size;

    private double[] samples = {};

    @Setup
    public void setUp() {
        samples = new Random(1).doubles((long) SAMPLES * size).toArray();
        if (Math.abs(fitVec() / fitRaw() - 1) > 1e-9 || fitRaw() != fitFastutil()) {
            throw new IllegalStateException("the contenders do not find the same clusters");
        }
    }

    @Benchmark
    public double fitVec() {
        return DoubleKMeans.fit(DoubleVec.adopt(samples), K, size).inertia();
    }

    @Benchmark
    public double fitRaw() {
        return new OnArrays(samples, size).fit();
    }

    @Benchmark
    public double fitFastutil() {
        return new OnLists(DoubleArrayList.wrap(samples), size).fit();
    }

    /// Lloyd's method. A fork measures one subclass, whose loops the JIT inlines here.
    private abstract static class Lloyd {
        final int dim;

        Lloyd(int dim) {
            this.dim = dim;
        }

        abstract double distance(int sample, int cluster);

        abstract void addTo(double[] sums, int sample, int cluster);

        abstract void setCentroid(int index, double value);

        final double fit() {
            int[] labels = new int[SAMPLES];
            Arrays.fill(labels, -1);
            double[] first = new double[K * dim];
            for (int c = 0; c < K; c++) {
                addTo(first, c * SAMPLES / K, c);
            }
            IntStream.range(0, first.length).forEach(j -> setCentroid(j, first[j]));
            for (int round = 0; assign(labels) && round < 100; round++) {
                moveToMeans(labels);
            }
            return IntStream.range(0, SAMPLES)
                    .mapToDouble(i -> distance(i, labels[i]))
                    .sum();
        }

        private boolean assign(int[] labels) {
            boolean changed = false;
            for (int i = 0; i < SAMPLES; i++) {
                int nearest = 0;
                double least = Double.POSITIVE_INFINITY;
                for (int c = 0; c < K; c++) {
                    double distance = distance(i, c);
                    if (distance < least) {
                        least = distance;
                        nearest = c;
                    }
                }
                changed |= labels[i] != nearest;
                labels[i] = nearest;
            }
            return changed;
        }

        private void moveToMeans(int[] labels) {
            double[] sums = new double[K * dim];
            int[] sizes = new int[K];
            for (int i = 0; i < SAMPLES; i++) {
                addTo(sums, i, labels[i]);
                sizes[labels[i]]++;
            }
            for (int j = 0; j < sums.length; j++) {
                if (sizes[j / dim] > 0) {
                    setCentroid(j, sums[j] / sizes[j / dim]);
                }
            }
        }
    }

    private static final class OnArrays extends Lloyd {
        private final double[] samples;
        private final double[] centroids;

        OnArrays(double[] samples, int dim) {
            super(dim);
            this.samples = samples;
            centroids = new double[K * dim];
        }

        @Override
        double distance(int sample, int cluster) {
            double sum = 0;
            for (int d = 0; d < dim; d++) {
                double difference = samples[sample * dim + d] - centroids[cluster * dim + d];
                sum += difference * difference;
            }
            return sum;
        }

        @Override
        void addTo(double[] sums, int sample, int cluster) {
            for (int d = 0; d < dim; d++) {
                sums[cluster * dim + d] += samples[sample * dim + d];
            }
        }

        @Override
        void setCentroid(int index, double value) {
            centroids[index] = value;
        }
    }

    private static final class OnLists extends Lloyd {
        private final DoubleArrayList samples;
        private final DoubleArrayList centroids;

        OnLists(DoubleArrayList samples, int dim) {
            super(dim);
            this.samples = samples;
            centroids = DoubleArrayList.wrap(new double[K * dim]);
        }

        @Override
        double distance(int sample, int cluster) {
            double sum = 0;
            for (int d = 0; d < dim; d++) {
                double difference = samples.getDouble(sample * dim + d) - centroids.getDouble(cluster * dim + d);
                sum += difference * difference;
            }
            return sum;
        }

        @Override
        void addTo(double[] sums, int sample, int cluster) {
            for (int d = 0; d < dim; d++) {
                sums[cluster * dim + d] += samples.getDouble(sample * dim + d);
            }
        }

        @Override
        void setCentroid(int index, double value) {
            centroids.set(index, value);
        }
    }
}

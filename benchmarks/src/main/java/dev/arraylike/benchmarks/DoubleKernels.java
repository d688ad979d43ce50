package dev.arraylike.benchmarks;

import dev.arraylike.annotation.Keep;
import dev.arraylike.annotation.Specialize;
import org.eclipse.collections.impl.list.mutable.primitive.DoubleArrayList;
import org.openjdk.jmh.annotations.Benchmark;

/// The floating kernels, beside a plain loop and Eclipse Collections, the one peer that has any of them.
@Specialize(to = float.class)
public class DoubleKernels {
    private static final double FACTOR = 1 / 1024f;

    @Benchmark
    public double sumRaw(DoublePair p) {
        double sum = 0;
        for (double element : p.x) {
            sum += element;
        }
        return sum;
    }

    @Benchmark
    public double sumVec(DoublePair p) {
        return p.vecX.sum();
    }

    @Benchmark
    public double sumOffHeap(DoublePair p) {
        return p.offHeapX.sum();
    }

    @Benchmark
    public @Keep double sumEclipse(DoublePair p) {
        return DoubleArrayList.newListWith(p.x).sum();
    }

    @Benchmark
    public double dotRaw(DoublePair p) {
        double[] x = p.x;
        double[] y = p.y;
        double sum = 0;
        for (int i = 0; i < x.length; i++) {
            sum += x[i] * y[i];
        }
        return sum;
    }

    @Benchmark
    public double dotVec(DoublePair p) {
        return p.vecX.dot(p.vecY);
    }

    @Benchmark
    public double dotOffHeap(DoublePair p) {
        return p.offHeapX.dot(p.offHeapY);
    }

    @Benchmark
    public @Keep double dotEclipse(DoublePair p) {
        return DoubleArrayList.newListWith(p.x).dotProduct(DoubleArrayList.newListWith(p.y));
    }

    @Benchmark
    public double squaredDistanceRaw(DoublePair p) {
        double[] x = p.x;
        double[] y = p.y;
        double sum = 0;
        for (int i = 0; i < x.length; i++) {
            double difference = x[i] - y[i];
            sum += difference * difference;
        }
        return sum;
    }

    @Benchmark
    public double squaredDistanceVec(DoublePair p) {
        return p.vecX.squaredDistance(p.vecY);
    }

    @Benchmark
    public double squaredDistanceOffHeap(DoublePair p) {
        return p.offHeapX.squaredDistance(p.offHeapY);
    }

    @Benchmark
    public double minRaw(DoublePair p) {
        double least = Double.POSITIVE_INFINITY;
        for (double element : p.x) {
            least = Math.min(least, element);
        }
        return least;
    }

    @Benchmark
    public double minVec(DoublePair p) {
        return p.vecX.min();
    }

    @Benchmark
    public double minOffHeap(DoublePair p) {
        return p.offHeapX.min();
    }

    @Benchmark
    public double minEclipse(DoublePair p) {
        return DoubleArrayList.newListWith(p.x).min();
    }

    @Benchmark
    public double maxRaw(DoublePair p) {
        double greatest = Double.NEGATIVE_INFINITY;
        for (double element : p.x) {
            greatest = Math.max(greatest, element);
        }
        return greatest;
    }

    @Benchmark
    public double maxVec(DoublePair p) {
        return p.vecX.max();
    }

    @Benchmark
    public double maxEclipse(DoublePair p) {
        return DoubleArrayList.newListWith(p.x).max();
    }

    @Benchmark
    public void addScaledRaw(DoublePair p) {
        double[] x = p.x;
        double[] y = p.y;
        for (int i = 0; i < x.length; i++) {
            x[i] += FACTOR * y[i];
        }
    }

    @Benchmark
    public void addScaledVec(DoublePair p) {
        p.vecX.addScaled(FACTOR, p.vecY);
    }

    @Benchmark
    public void addScaledOffHeap(DoublePair p) {
        p.offHeapX.addScaled(FACTOR, p.offHeapY);
    }
}

package dev.arraylike.benchmarks;

import dev.arraylike.DoubleBox;
import dev.arraylike.IntBox;
import dev.arraylike.numeric.DoubleSelection;
import dev.arraylike.numeric.DoubleStats;
import dev.arraylike.numeric.FloatCasts;
import java.util.Arrays;
import java.util.Random;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/// Selection, statistics and casts of random doubles, each beside a plain loop.
@State(Scope.Thread)
@SuppressWarnings("NullAway.Init") // JMH calls setUp first.
public class Operations {
    private static final int BINS = 100;

    @Param("1000000")
    public int size;

    private double[] x;
    private double[] y;
    private int[] at;
    private DoubleBox boxX;
    private DoubleBox boxY;
    private IntBox boxAt;

    @Setup
    public void setUp() {
        Random random = new Random(1);
        x = random.doubles(size).toArray();
        y = random.doubles(size).toArray();
        at = random.ints(size, 0, size).toArray();
        boxX = DoubleBox.adopt(x);
        boxY = DoubleBox.adopt(y);
        boxAt = IntBox.adopt(at);
    }

    @Benchmark
    public Object gatherVec() {
        return DoubleSelection.gather(boxX, boxAt);
    }

    @Benchmark
    public Object gatherRaw() {
        double[] picked = new double[at.length];
        for (int k = 0; k < at.length; k++) {
            picked[k] = x[at[k]];
        }
        return picked;
    }

    @Benchmark
    public void scatterAddVec() {
        DoubleSelection.scatterAdd(boxY, boxAt, boxX);
    }

    @Benchmark
    public void scatterAddRaw() {
        for (int k = 0; k < at.length; k++) {
            y[at[k]] += x[k];
        }
    }

    @Benchmark
    public void addAtVec() {
        for (int index : at) {
            boxY.addAt(index, 1);
        }
    }

    @Benchmark
    public void addAtRaw() {
        for (int index : at) {
            y[index] += 1;
        }
    }

    @Benchmark
    public void prefixSumVec() {
        boxY.prefixSum();
    }

    @Benchmark
    public void prefixSumRaw() {
        double sum = 0;
        for (int i = 0; i < y.length; i++) {
            sum += y[i];
            y[i] = sum;
        }
    }

    @Benchmark
    public Object histogramVec() {
        return DoubleStats.histogram(boxX, BINS, 0, 1);
    }

    @Benchmark
    public Object histogramRaw() {
        long[] counts = new long[BINS];
        for (double value : x) {
            if (value >= 0 && value <= 1) {
                counts[Math.min((int) (value * BINS), BINS - 1)]++;
            }
        }
        return counts;
    }

    @Benchmark
    public Object castVec() {
        return FloatCasts.cast(boxX);
    }

    @Benchmark
    public Object castRaw() {
        float[] cast = new float[x.length];
        for (int i = 0; i < x.length; i++) {
            cast[i] = (float) x[i];
        }
        return cast;
    }

    @Benchmark
    public Object filterVec() {
        return DoubleSelection.filter(boxX, DoubleSelection.mask(boxX, value -> value < 0.5));
    }

    @Benchmark
    public Object filterRaw() {
        double[] kept = new double[x.length];
        int count = 0;
        for (double value : x) {
            if (value < 0.5) {
                kept[count++] = value;
            }
        }
        return Arrays.copyOf(kept, count);
    }

    @Benchmark
    public double varianceVec() {
        return DoubleStats.variance(boxX);
    }

    @Benchmark
    public double varianceRaw() {
        double sum = 0;
        for (double value : x) {
            sum += value;
        }
        double mean = sum / x.length;
        double squares = 0;
        for (double value : x) {
            squares += (value - mean) * (value - mean);
        }
        return squares / x.length;
    }

    @Benchmark
    public double normVec() {
        return DoubleStats.norm(boxX);
    }

    @Benchmark
    public double normRaw() {
        double squares = 0;
        for (double value : x) {
            squares += value * value;
        }
        return Math.sqrt(squares);
    }

    @Benchmark
    public double cosineVec() {
        return DoubleStats.cosine(boxX, boxY);
    }

    @Benchmark
    public double cosineRaw() {
        double xx = 0, xy = 0, yy = 0;
        for (int i = 0; i < x.length; i++) {
            xx += x[i] * x[i];
            xy += x[i] * y[i];
            yy += y[i] * y[i];
        }
        return xy / Math.sqrt(xx * yy);
    }

    @Benchmark
    public int argTopKVec() {
        return DoubleSelection.argTopK(boxX, 10).first();
    }

    @Benchmark
    public int argTopKRaw() {
        int best = 0;
        double greatest = x[0];
        for (int i = 1; i < x.length; i++) {
            if (x[i] > greatest) {
                greatest = x[i];
                best = i;
            }
        }
        return best;
    }

    @Benchmark
    public double medianVec() {
        return DoubleStats.median(boxX);
    }

    @Benchmark
    public double medianRaw() {
        double[] sorted = x.clone();
        Arrays.sort(sorted);
        return sorted[size / 2];
    }
}

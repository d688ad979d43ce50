package dev.arraylike.examples.kmeans;

import dev.arraylike.DoubleArrayView;
import dev.arraylike.DoubleBox;
import dev.arraylike.DoubleMutSlice;
import dev.arraylike.DoubleSlice;
import dev.arraylike.IntBox;
import dev.arraylike.annotation.Keep;
import dev.arraylike.annotation.Specialize;

/// The result of clustering samples by Lloyd's method. `FloatKMeans` is derived from it.
///
/// @param centroids the centre of each cluster, row after row
/// @param labels the cluster of each sample
/// @param sizes the number of samples in each cluster
/// @param inertia the sum of the squared distances from the samples to their centroids
/// @param rounds how often the centroids were moved
@Specialize(from = double.class, to = float.class)
public record DoubleKMeans(
        DoubleBox centroids,
        IntBox labels,
        IntBox sizes,
        @Keep double inertia,
        int rounds) {
    private static final int MAX_ROUNDS = 100;

    /// Clusters `samples`, which are rows of `dim` values, into `k` clusters.
    ///
    /// Cluster `i` starts at row `i * n / k`. It stops when no sample changes cluster, or after 100 rounds.
    ///
    /// @throws IllegalArgumentException if the values are not whole rows of finite numbers, or are fewer than
    ///     `k` rows
    public static DoubleKMeans fit(DoubleArrayView samples, int k, int dim) {
        Rows data = new Rows(samples.asSlice(), dim);
        int n = countRows(data, k);
        DoubleBox centroids = DoubleBox.zeros(k * dim);
        for (int c = 0; c < k; c++) {
            mutRow(centroids, c, dim).copyFrom(data.row((long) c * n / k));
        }
        IntBox labels = IntBox.filled(n, -1);
        Rows centres = new Rows(centroids.asSlice(), dim);

        int rounds = 0;
        while (assign(data, centres, k, labels) && rounds < MAX_ROUNDS) {
            moveToMeans(data, labels, countSizes(labels, k), centroids);
            rounds++;
        }
        @Keep double inertia = 0;
        for (int i = 0; i < n; i++) {
            inertia += data.row(i).squaredDistance(centres.row(labels.get(i)));
        }
        return new DoubleKMeans(centroids, labels, countSizes(labels, k), inertia, rounds);
    }

    /// Gives each sample to its nearest centroid, and returns whether any changed cluster.
    private static boolean assign(Rows data, Rows centres, int k, IntBox labels) {
        boolean changed = false;
        for (int i = 0; i < labels.len(); i++) {
            int nearest = nearest(data.row(i), centres, k);
            changed |= labels.get(i) != nearest;
            labels.set(i, nearest);
        }
        return changed;
    }

    private static int nearest(DoubleSlice sample, Rows centres, int k) {
        int nearest = 0;
        double least = Double.POSITIVE_INFINITY;
        for (int c = 0; c < k; c++) {
            double distance = sample.squaredDistance(centres.row(c));
            if (distance < least) {
                least = distance;
                nearest = c;
            }
        }
        return nearest;
    }

    /// A cluster that has no samples keeps its centroid.
    private static void moveToMeans(Rows data, IntBox labels, IntBox sizes, DoubleBox centroids) {
        int dim = data.dim();
        DoubleBox sums = DoubleBox.zeros(centroids.len());
        for (int i = 0; i < labels.len(); i++) {
            mutRow(sums, labels.get(i), dim).addAssign(data.row(i));
        }
        centroids.setAll(j -> sizes.get(j / dim) == 0 ? centroids.get(j) : sums.get(j) / sizes.get(j / dim));
    }

    private static IntBox countSizes(IntBox labels, int k) {
        IntBox sizes = IntBox.zeros(k);
        labels.each(c -> sizes.addAt(c, 1));
        return sizes;
    }

    private static DoubleMutSlice mutRow(DoubleBox rows, long index, int dim) {
        return rows.mutSlice(index * dim, (index + 1) * dim);
    }

    private static int countRows(Rows data, int k) {
        long values = data.values().longLen();
        int dim = data.dim();
        if (k < 1 || dim < 1) {
            throw new IllegalArgumentException("K and DIM must be at least 1, but are " + k + " and " + dim);
        }
        if (values % dim != 0) {
            throw new IllegalArgumentException(values + " values are not a whole number of rows of DIM = " + dim);
        }
        long n = values / dim;
        if (k > n) {
            throw new IllegalArgumentException("K = " + k + " is more than the " + n + " samples");
        }
        if (n > Integer.MAX_VALUE || (long) k * dim > Integer.MAX_VALUE) {
            throw new IllegalArgumentException(n + " samples in " + k + " clusters are too many for this example");
        }
        for (double bad : new double[] {Double.NaN, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY}) {
            long at = data.values().indexOfLong(bad);
            if (at >= 0) {
                throw new IllegalArgumentException("row " + at / dim + ", column " + at % dim + " is " + bad);
            }
        }
        return (int) n;
    }

    private record Rows(DoubleSlice values, int dim) {
        DoubleSlice row(long index) {
            return values.slice(index * dim, (index + 1) * dim);
        }
    }
}

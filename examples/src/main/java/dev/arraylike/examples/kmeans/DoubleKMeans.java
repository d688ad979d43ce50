package dev.arraylike.examples.kmeans;

import dev.arraylike.DoubleArrayView;
import dev.arraylike.DoubleBox;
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
    /// Clusters `samples`, which are rows of `dim` values, into `k` clusters.
    ///
    /// Cluster `i` starts at row `i * n / k`. It stops when no sample changes cluster, or after 100 rounds.
    ///
    /// @throws IllegalArgumentException if the values are not whole rows of finite numbers, or are fewer than
    ///     `k` rows
    public static DoubleKMeans fit(DoubleArrayView samples, int k, int dim) {
        DoubleRows data = new DoubleRows(samples.asSlice(), dim);
        int n = Lloyd.countRows(samples.longLen(), k, dim);
        long bad = data.firstNotFinite();
        if (bad >= 0) {
            throw Lloyd.notFinite(data.values().get(bad), bad, dim);
        }

        DoubleBox centroids = DoubleBox.zeros(k * dim);
        for (int c = 0; c < k; c++) {
            centroids.mutSlice(c * dim, (c + 1) * dim).copyFrom(data.row(Lloyd.startingRow(c, k, n)));
        }
        DoubleRows centres = new DoubleRows(centroids.asSlice(), dim);
        IntBox labels = IntBox.filled(n, -1);
        int rounds = 0;
        while (data.assign(centres, labels) && rounds < Lloyd.MAX_ROUNDS) {
            centroids.copyFrom(centres.means(data.sums(labels, k), Lloyd.sizes(labels, k)));
            rounds++;
        }
        return new DoubleKMeans(centroids, labels, Lloyd.sizes(labels, k), data.inertia(centres, labels), rounds);
    }
}

package dev.arraylike.examples.kmeans;

import dev.arraylike.DoubleBox;
import dev.arraylike.DoubleSlice;
import dev.arraylike.IntBox;
import dev.arraylike.annotation.Keep;
import dev.arraylike.annotation.Specialize;
import java.util.stream.IntStream;

/// Samples or centroids, as rows of `dim` values, with the steps of Lloyd's method that work on any run of them.
@Specialize(from = double.class, to = float.class)
public record DoubleRows(DoubleSlice values, int dim) {
    /// The number of rows.
    public int count() {
        return (int) (values.longLen() / dim);
    }

    /// Borrows one row.
    public DoubleSlice row(long index) {
        return values.slice(index * dim, (index + 1) * dim);
    }

    /// Gives each row to its nearest centroid, and returns whether that changed any of `labels`.
    public boolean assign(DoubleRows centroids, IntBox labels) {
        boolean changed = false;
        for (int i = 0; i < labels.len(); i++) {
            int nearest = centroids.nearestTo(row(i));
            changed |= labels.get(i) != nearest;
            labels.set(i, nearest);
        }
        return changed;
    }

    /// The first of the rows that are nearest to `sample`.
    public int nearestTo(DoubleSlice sample) {
        int nearest = 0;
        double least = Double.POSITIVE_INFINITY;
        int count = count();
        for (int c = 0; c < count; c++) {
            double distance = sample.squaredDistance(row(c));
            if (distance < least) {
                least = distance;
                nearest = c;
            }
        }
        return nearest;
    }

    /// The sum of the rows in each of `k` clusters.
    public DoubleBox sums(IntBox labels, int k) {
        DoubleBox sums = DoubleBox.zeros(k * dim);
        for (int i = 0; i < labels.len(); i++) {
            int start = labels.get(i) * dim;
            sums.mutSlice(start, start + dim).addAssign(row(i));
        }
        return sums;
    }

    /// The means of the clusters whose centroids these are. One that has no samples keeps its centroid.
    public DoubleBox means(DoubleBox sums, IntBox sizes) {
        return DoubleBox.fromFn(
                sums.len(), j -> sizes.get(j / dim) == 0 ? values.get(j) : sums.get(j) / sizes.get(j / dim));
    }

    /// The sum of the squared distances from the rows to their centroids. The stream's sum is compensated, so it
    /// hardly depends on how the rows are split.
    public @Keep double inertia(DoubleRows centroids, IntBox labels) {
        return IntStream.range(0, labels.len())
                .mapToDouble(i -> row(i).squaredDistance(centroids.row(labels.get(i))))
                .sum();
    }

    /// The place of the first value that is not finite, or -1.
    public long firstNotFinite() {
        return values.positionLong(value -> !Double.isFinite(value));
    }
}

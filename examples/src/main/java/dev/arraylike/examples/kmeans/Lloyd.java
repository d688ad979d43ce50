package dev.arraylike.examples.kmeans;

import dev.arraylike.IntBox;

/// The rules of Lloyd's method that do not depend on the type of the samples, nor on where they are.
public final class Lloyd {
    /// How often the centroids are moved at most.
    public static final int MAX_ROUNDS = 100;

    private Lloyd() {}

    /// Returns the number of rows, if that many `values` can be clustered.
    ///
    /// @throws IllegalArgumentException if they are not whole rows, or are fewer than `k` rows
    public static int countRows(long values, int k, int dim) {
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
        return (int) n;
    }

    /// The error for a `value` at the place `at` that is NaN or infinite.
    public static IllegalArgumentException notFinite(double value, long at, int dim) {
        return new IllegalArgumentException("row " + at / dim + ", column " + at % dim + " is " + value);
    }

    /// The one of `n` rows at which a cluster starts.
    public static int startingRow(int cluster, int k, int n) {
        return (int) ((long) cluster * n / k);
    }

    /// The number of samples in each of `k` clusters.
    public static IntBox sizes(IntBox labels, int k) {
        IntBox sizes = IntBox.zeros(k);
        labels.each(cluster -> sizes.addAt(cluster, 1));
        return sizes;
    }
}

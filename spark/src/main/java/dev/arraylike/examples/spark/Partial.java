package dev.arraylike.examples.spark;

import dev.arraylike.DoubleBox;
import dev.arraylike.IntBox;
import dev.arraylike.examples.kmeans.DoubleRows;
import dev.arraylike.examples.kmeans.Lloyd;
import java.io.Serializable;
import java.util.List;
import java.util.stream.IntStream;

/// What one round finds in some of the rows. It is a class, because Spark's Kryo cannot write a record.
final class Partial implements Serializable {
    private static final long serialVersionUID = 1;

    final DoubleBox sums;
    final IntBox sizes;
    final double inertia;

    /// Whether any row is in another cluster than in the round before.
    final boolean changed;

    private Partial(DoubleBox sums, IntBox sizes, double inertia, boolean changed) {
        this.sums = sums;
        this.sizes = sizes;
        this.inertia = inertia;
        this.changed = changed;
    }

    /// `previous` are the centroids of the round before, or none. They stand in for that round's labels, so a task
    /// keeps no state, and can be run again anywhere.
    static Partial of(DoubleRows rows, DoubleRows centroids, DoubleRows previous) {
        IntBox labels = IntBox.zeros(rows.count());
        rows.assign(centroids, labels);
        boolean changed = previous.count() == 0
                || IntStream.range(0, labels.len()).anyMatch(i -> previous.nearestTo(rows.row(i)) != labels.get(i));
        int k = centroids.count();
        return new Partial(rows.sums(labels, k), Lloyd.sizes(labels, k), rows.inertia(centroids, labels), changed);
    }

    /// Adds the parts in the order given, which fixes the rounding.
    static Partial total(List<Partial> parts) {
        DoubleBox sums = DoubleBox.zeros(parts.getFirst().sums.len());
        IntBox sizes = IntBox.zeros(parts.getFirst().sizes.len());
        for (Partial part : parts) {
            sums.addAssign(part.sums);
            sizes.addAssign(part.sizes);
        }
        return new Partial(
                sums,
                sizes,
                parts.stream().mapToDouble(part -> part.inertia).sum(),
                parts.stream().anyMatch(part -> part.changed));
    }
}

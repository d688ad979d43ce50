package dev.arraylike.examples.graph;

import dev.arraylike.IntArrayView;
import dev.arraylike.IntBox;
import dev.arraylike.IntDeque;
import dev.arraylike.IntSlice;
import dev.arraylike.IntVec;
import dev.arraylike.LongVec;
import dev.arraylike.numeric.IntSelection;
import dev.arraylike.numeric.LongBinaryHeap;
import dev.arraylike.numeric.SortKeys;

/// A directed graph in compressed rows.
///
/// @param starts where each node's neighbours start in `targets`, and last their total
/// @param targets the neighbours of node 0, then those of node 1, and so on
/// @param lengths the length of the edge to each of `targets`
public record Graph(IntBox starts, IntBox targets, IntBox lengths) {
    /// Prints the distances in a small graph.
    public static void main(String[] args) {
        Graph graph = of(5, IntBox.of(2, 0, 1, 0), IntBox.of(3, 1, 2, 2), IntBox.of(4, 1, 2, 9));
        System.out.println(graph.hopsFrom(0));
        System.out.println(graph.distancesFrom(0));
    }

    /// Builds it from edges in any order, each from `from.get(i)` to `to.get(i)`.
    ///
    /// @throws IllegalArgumentException if the views differ in length, a node is outside `[0, nodes)`, or an edge
    ///     has a negative length
    public static Graph of(int nodes, IntArrayView from, IntArrayView to, IntArrayView lengths) {
        if (!IntVec.concat(from, to).all(node -> node >= 0 && node < nodes)) {
            throw new IllegalArgumentException("an edge names a node outside [0, " + nodes + ")");
        }
        if (lengths.len() != from.len() || lengths.asSlice().any(length -> length < 0)) {
            throw new IllegalArgumentException("each edge needs a length that is not negative");
        }
        IntBox order = SortKeys.argSort(from, to);
        IntBox starts = IntBox.zeros(nodes + 1);
        from.each(node -> starts.addAt(node + 1, 1));
        starts.prefixSum();
        return new Graph(starts, IntSelection.gather(to, order), IntSelection.gather(lengths, order));
    }

    /// Borrows the nodes that `node` has an edge to.
    public IntSlice neighbours(int node) {
        return targets.slice(starts.get(node), starts.get(node + 1));
    }

    /// Returns the fewest edges from `source` to each node, or -1 where there is no path.
    public IntBox hopsFrom(int source) {
        IntBox hops = IntBox.filled(starts.len() - 1, -1);
        hops.set(source, 0);
        IntDeque frontier = IntDeque.of(source);
        while (!frontier.isEmpty()) {
            int node = frontier.popFront();
            for (int next : neighbours(node)) {
                if (hops.get(next) < 0) {
                    hops.set(next, hops.get(node) + 1);
                    frontier.push(next);
                }
            }
        }
        return hops;
    }

    /// Returns the length of the shortest path from `source` to each node, or -1 where there is none, by Dijkstra's
    /// algorithm.
    ///
    /// @throws ArithmeticException if it meets a path whose length does not fit in an `int`
    public IntBox distancesFrom(int source) {
        IntBox distances = IntBox.filled(starts.len() - 1, -1);
        LongVec queue = LongVec.of(entry(0, source));
        while (!queue.isEmpty()) {
            long nearest = LongBinaryHeap.pop(queue);
            int distance = (int) (nearest >> Integer.SIZE);
            int node = (int) nearest;
            if (distances.get(node) >= 0) {
                continue; // A shorter path got here first.
            }
            distances.set(node, distance);
            for (int edge = starts.get(node); edge < starts.get(node + 1); edge++) {
                if (distances.get(targets.get(edge)) < 0) {
                    LongBinaryHeap.push(queue, entry(Math.addExact(distance, lengths.get(edge)), targets.get(edge)));
                }
            }
        }
        return distances;
    }

    /// Packs both into one `long`. The distance takes the high half, so entries are ordered by distance.
    private static long entry(int distance, int node) {
        return ((long) distance << Integer.SIZE) | Integer.toUnsignedLong(node);
    }
}

package dev.arraylike.examples.graph;

import dev.arraylike.IntArrayView;
import dev.arraylike.IntBox;
import dev.arraylike.IntDeque;
import dev.arraylike.IntSlice;
import dev.arraylike.IntVec;

/// A directed graph in compressed rows.
///
/// @param starts where each node's neighbours start in `targets`, and last their total
/// @param targets the neighbours of node 0, then those of node 1, and so on
public record Graph(IntBox starts, IntBox targets) {
    /// Prints the distances in a small graph.
    public static void main(String[] args) {
        System.out.println(of(5, IntBox.of(2, 0, 1, 0), IntBox.of(3, 1, 2, 2)).distancesFrom(0));
    }

    /// Builds it from edges in any order, each from `from.get(i)` to `to.get(i)`.
    ///
    /// @throws IllegalArgumentException if the two differ in length, or name a node outside `[0, nodes)`
    public static Graph of(int nodes, IntArrayView from, IntArrayView to) {
        if (!IntVec.concat(from, to).all(node -> node >= 0 && node < nodes)) {
            throw new IllegalArgumentException("an edge names a node outside [0, " + nodes + ")");
        }
        IntBox targets = to.toBox();
        targets.permute(from.argSort());
        IntBox starts = IntBox.zeros(nodes + 1);
        from.each(node -> starts.addAt(node + 1, 1));
        starts.prefixSum();
        return new Graph(starts, targets);
    }

    /// Borrows the nodes that `node` has an edge to.
    public IntSlice neighbours(int node) {
        return targets.slice(starts.get(node), starts.get(node + 1));
    }

    /// Returns the fewest edges from `source` to each node, or -1 where there is no path.
    public IntBox distancesFrom(int source) {
        IntBox distances = IntBox.filled(starts.len() - 1, -1);
        distances.set(source, 0);
        IntDeque frontier = IntDeque.of(source);
        while (!frontier.isEmpty()) {
            int node = frontier.popFront();
            for (int next : neighbours(node)) {
                if (distances.get(next) < 0) {
                    distances.set(next, distances.get(node) + 1);
                    frontier.push(next);
                }
            }
        }
        return distances;
    }
}

package dev.arraylike.examples.search;

import dev.arraylike.DoubleBox;
import dev.arraylike.DoubleVec;
import dev.arraylike.FloatArc;
import dev.arraylike.FloatArrayView;
import dev.arraylike.FloatBox;
import dev.arraylike.FloatSlice;
import dev.arraylike.IntBox;
import dev.arraylike.io.FloatNpy;
import dev.arraylike.io.NpyArray;
import dev.arraylike.numeric.DoubleSelection;
import dev.arraylike.numeric.FloatStats;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/// The embeddings that are most like a query, best first.
///
/// @param rows their places in the file
/// @param scores the cosine of each with the query
public record Similar(IntBox rows, DoubleBox scores) {
    /// Searches a small file that it writes first.
    public static void main(String[] args) throws IOException {
        Path file = Files.createTempFile("embeddings", ".npy");
        FloatNpy.write(file, FloatBox.of(1, 0, 0, 1, 3, 4), 3, 2);
        System.out.println(search(file, FloatBox.of(0, 2), 2));
        Files.delete(file);
    }

    /// Finds the best `k` rows of a `.npy` matrix of floats, which may be larger than memory.
    ///
    /// @throws IOException if the file cannot be mapped
    /// @throws IllegalArgumentException if its rows are not as long as `query`
    public static Similar search(Path file, FloatArrayView query, int k) throws IOException {
        try (NpyArray<FloatArc> embeddings = FloatNpy.map(file)) {
            DoubleVec scores = DoubleVec.withCapacity(embeddings.dim(0));
            for (FloatSlice row : embeddings.data().chunksExact(embeddings.dim(1))) {
                scores.push(FloatStats.cosine(row, query));
            }
            IntBox best = DoubleSelection.argTopK(scores, k);
            return new Similar(best, DoubleSelection.gather(scores, best));
        }
    }
}

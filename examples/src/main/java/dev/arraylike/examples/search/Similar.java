package dev.arraylike.examples.search;

import dev.arraylike.DoubleBox;
import dev.arraylike.DoubleVec;
import dev.arraylike.FloatArc;
import dev.arraylike.FloatArrayView;
import dev.arraylike.FloatBox;
import dev.arraylike.FloatSlice;
import dev.arraylike.IntBox;
import dev.arraylike.ShortArc;
import dev.arraylike.ShortSlice;
import dev.arraylike.io.FloatNpy;
import dev.arraylike.io.HalfNpy;
import dev.arraylike.io.NpyArray;
import dev.arraylike.io.NpyHeader;
import dev.arraylike.numeric.DoubleSelection;
import dev.arraylike.numeric.FloatStats;
import dev.arraylike.numeric.HalfCasts;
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

    /// Finds the best `k` rows of a `.npy` matrix of `float32` or `float16`, which may be larger than memory.
    ///
    /// @throws IOException if the file cannot be mapped
    /// @throws IllegalArgumentException if its rows are not as long as `query`
    public static Similar search(Path file, FloatArrayView query, int k) throws IOException {
        boolean halves = NpyHeader.read(file).typeName().equals("float16");
        DoubleVec scores = halves ? scoreHalves(file, query) : scoreFloats(file, query);
        IntBox best = DoubleSelection.argTopK(scores, k);
        return new Similar(best, DoubleSelection.gather(scores, best));
    }

    private static DoubleVec scoreFloats(Path file, FloatArrayView query) throws IOException {
        try (NpyArray<FloatArc> embeddings = FloatNpy.map(file)) {
            DoubleVec scores = DoubleVec.withCapacity(embeddings.dim(0));
            for (FloatSlice row : embeddings.data().chunksExact(embeddings.dim(1))) {
                scores.push(FloatStats.cosine(row, query));
            }
            return scores;
        }
    }

    /// Decodes one row at a time, always into the same box.
    private static DoubleVec scoreHalves(Path file, FloatArrayView query) throws IOException {
        try (NpyArray<ShortArc> embeddings = HalfNpy.map(file)) {
            DoubleVec scores = DoubleVec.withCapacity(embeddings.dim(0));
            FloatBox row = FloatBox.zeros(embeddings.dim(1));
            for (ShortSlice halves : embeddings.data().chunksExact(row.len())) {
                HalfCasts.decode(halves, row);
                scores.push(FloatStats.cosine(row, query));
            }
            return scores;
        }
    }
}

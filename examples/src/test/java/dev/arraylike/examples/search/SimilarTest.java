package dev.arraylike.examples.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.arraylike.FloatBox;
import dev.arraylike.OffHeap;
import dev.arraylike.io.FloatNpy;
import dev.arraylike.io.HalfNpy;
import dev.arraylike.numeric.HalfCasts;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SimilarTest {
    @Test
    void bestRowsComeFirstAndAZeroRowLast(@TempDir Path folder) throws IOException {
        Path file = folder.resolve("embeddings.npy");
        FloatNpy.write(file, FloatBox.of(0, 0, 1, 0, 0, 5, 3, 4), 4, 2);
        Similar found = Similar.search(file, FloatBox.of(0, 2), 3);
        assertThat(found.rows().toArray()).containsExactly(2, 3, 1);
        assertThat(found.scores().toArray()).containsExactly(1, 0.8, 0);
        assertThatThrownBy(() -> Similar.search(file, FloatBox.of(1), 1)).hasMessageContaining("2 and 1");
        HalfNpy.write(file, HalfCasts.encode(FloatNpy.read(file).data()), 4, 2);
        assertThat(Similar.search(file, FloatBox.of(0, 2), 3)).isEqualTo(found);
        assertThat(OffHeap.liveBytes()).isZero();
    }
}

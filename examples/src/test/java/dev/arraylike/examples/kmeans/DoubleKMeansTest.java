package dev.arraylike.examples.kmeans;

import static org.assertj.core.api.Assertions.assertThat;

import dev.arraylike.DoubleBox;
import dev.arraylike.DoubleOffHeapBox;
import dev.arraylike.DoubleVec;
import dev.arraylike.annotation.Specialize;
import org.junit.jupiter.api.Test;

@Specialize(from = double.class, to = float.class)
class DoubleKMeansTest {
    private final DoubleVec samples = DoubleVec.of(0, 0, 0, 2, 10, 0, 10, 2, 10, 4, 0, 4);

    @Test
    void findsTwoClustersOnEitherStorage() {
        try (DoubleOffHeapBox offHeap = DoubleOffHeapBox.copyOf(samples)) {
            DoubleKMeans result = DoubleKMeans.fit(offHeap, 2, 2);
            assertThat(result.centroids().toArray()).containsExactly(0, 2, 10, 2);
            assertThat(result.labels().toArray()).containsExactly(0, 0, 1, 1, 1, 0);
            assertThat(result.inertia()).isEqualTo(16);
            assertThat(DoubleKMeans.fit(samples, 2, 2)).isEqualTo(result);
        }
    }

    @Test
    void emptyClusterKeepsItsCentroid() {
        DoubleKMeans result = DoubleKMeans.fit(DoubleBox.of(5, 5), 2, 1);
        assertThat(result.sizes().toArray()).containsExactly(2, 0);
        assertThat(result.centroids().toArray()).containsExactly(5, 5);
    }
}

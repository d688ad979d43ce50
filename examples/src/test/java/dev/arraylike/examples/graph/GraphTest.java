package dev.arraylike.examples.graph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.arraylike.IntBox;
import org.junit.jupiter.api.Test;

class GraphTest {
    @Test
    void searchFindsShortestPathsThroughCyclesAndNoneToAnIsland() {
        Graph graph = Graph.of(5, IntBox.of(2, 0, 3, 1, 0), IntBox.of(3, 1, 0, 2, 2), IntBox.of(4, 1, 0, 2, 9));
        assertThat(graph.neighbours(0).toArray()).containsExactly(1, 2);
        assertThat(graph.hopsFrom(0).toArray()).containsExactly(0, 1, 1, 2, -1);
        assertThat(graph.hopsFrom(1).toArray()).containsExactly(3, 0, 1, 2, -1);
        assertThat(graph.distancesFrom(0).toArray()).containsExactly(0, 1, 3, 7, -1);
        assertThat(graph.distancesFrom(2).toArray()).containsExactly(4, 5, 0, 4, -1);
    }

    @Test
    void badEdgesAreRefused() {
        assertThatThrownBy(() -> Graph.of(2, IntBox.of(0), IntBox.of(2), IntBox.of(1)))
                .hasMessageContaining("outside [0, 2)");
        assertThatThrownBy(() -> Graph.of(2, IntBox.of(0), IntBox.of(), IntBox.of(1)))
                .isInstanceOf(IllegalArgumentException.class);
        assertThatThrownBy(() -> Graph.of(2, IntBox.of(0), IntBox.of(1), IntBox.of(-1)))
                .hasMessageContaining("negative");
    }
}

package dev.arraylike.examples.ball;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class BallsTest {
    @Test
    void everyStorageAndTypeGivesTheSameBall() {
        assertThat(Balls.run()).hasSize(4).containsOnly("[0.0, 3.0, 4.0] radius 5.0");
    }
}

package dev.arraylike.examples.particles;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class FountainTest {
    @Test
    void particlesRiseFallAndLand() {
        Fountain fountain = new Fountain();
        fountain.launch(2, 20);
        fountain.launch(1, 10);
        fountain.launch(0, 1);
        fountain.step(1);
        fountain.step(1);
        assertThat(fountain.byHeight())
                .containsExactly(
                        new Fountain.Particle(2, 10 + (10 - 9.81), 1, 10 - 9.81 - 9.81, 1),
                        new Fountain.Particle(4, 20 + (20 - 9.81), 2, 20 - 9.81 - 9.81, 0));
    }
}

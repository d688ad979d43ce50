package dev.arraylike.examples.particles;

import dev.arraylike.annotation.Columns;
import java.util.List;
import java.util.Locale;
import java.util.Random;

/// Particles under gravity, stored as columns so that each step is a few kernel calls.
public final class Fountain {
    private static final double GRAVITY = -9.81;

    /// A position and a velocity. The generated `ParticleVec` keeps each component in its own array.
    @Columns
    public record Particle(double x, double y, double vx, double vy, int id) {}

    private final ParticleVec particles = new ParticleVec();
    private int launched;

    /// Starts with no particles.
    public Fountain() {}

    /// Launches 100,000 particles, and prints how they fare.
    public static void main(String[] args) {
        Fountain fountain = new Fountain();
        Random random = new Random(1);
        for (int i = 0; i < 100_000; i++) {
            fountain.launch(random.nextGaussian(), random.nextDouble(5, 15));
        }
        for (int step = 1; !fountain.particles.isEmpty(); step++) {
            if (step % 50 == 0) {
                System.out.printf(
                        Locale.ROOT,
                        "%.1f s: %d in the air, mean height %.2f m%n",
                        step / 100.0,
                        fountain.particles.len(),
                        fountain.particles.yColumn().mean());
            }
            fountain.step(0.01);
        }
    }

    /// Adds a particle at the origin.
    public void launch(double vx, double vy) {
        particles.push(0, 0, vx, vy, launched++);
    }

    /// Advances by `dt` seconds, and removes the particles that have landed.
    public void step(double dt) {
        particles.xColumn().addScaled(dt, particles.vxColumn());
        particles.yColumn().addScaled(dt, particles.vyColumn());
        particles.vyColumn().replaceAll(vy -> vy + GRAVITY * dt);
        particles.retain(particle -> particle.y() >= 0);
    }

    /// Returns the particles in the air, lowest first.
    public List<Particle> byHeight() {
        particles.sortByY();
        return List.copyOf(particles.asList());
    }
}

package dev.arraylike.benchmarks;

import dev.arraylike.annotation.Columns;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/// Sums one component of a million records. The list's are allocated in order, which is its best case.
@State(Scope.Thread)
public class ColumnSum {
    @Columns
    record Particle(double x, double y, int id) {}

    private final List<Particle> list = new ArrayList<>();
    private final ParticleVec columns = new ParticleVec();

    @Setup
    public void setUp() {
        Random random = new Random(1);
        for (int id = 0; id < 1_000_000; id++) {
            list.add(new Particle(random.nextDouble(), random.nextDouble(), id));
        }
        list.forEach(columns::push);
    }

    @Benchmark
    public double sumColumn() {
        return columns.xColumn().sum();
    }

    @Benchmark
    public double sumJdk() {
        double sum = 0;
        for (Particle particle : list) {
            sum += particle.x();
        }
        return sum;
    }
}

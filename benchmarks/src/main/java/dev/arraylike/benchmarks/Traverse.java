package dev.arraylike.benchmarks;

import java.util.function.IntConsumer;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/// Sums the elements with each contender's for-each loop or primitive iterator, and with its method that takes a
/// lambda.
@State(Scope.Thread)
public class Traverse {
    private long total;

    @Benchmark
    public int forEachVec(Ints.Vec state) {
        int sum = 0;
        for (int element : state.it) {
            sum += element;
        }
        return sum;
    }

    @Benchmark
    public int forEachFastutil(Ints.Fastutil state) {
        int sum = 0;
        for (var it = state.it.iterator(); it.hasNext(); ) {
            sum += it.nextInt();
        }
        return sum;
    }

    @Benchmark
    public int forEachHppc(Ints.Hppc state) {
        int sum = 0;
        for (var cursor : state.it) {
            sum += cursor.value;
        }
        return sum;
    }

    @Benchmark
    public int forEachEclipse(Ints.Eclipse state) {
        int sum = 0;
        for (var it = state.it.intIterator(); it.hasNext(); ) {
            sum += it.next();
        }
        return sum;
    }

    @Benchmark
    public int forEachJdk(Ints.Jdk state) {
        int sum = 0;
        for (int element : state.it) {
            sum += element;
        }
        return sum;
    }

    @Benchmark
    public long eachVec(Ints.Vec state) {
        state.it.each(x -> total += x);
        return total;
    }

    @Benchmark
    public long eachFastutil(Ints.Fastutil state) {
        state.it.forEach((IntConsumer) x -> total += x);
        return total;
    }

    @Benchmark
    public long eachHppc(Ints.Hppc state) {
        state.it.forEach((com.carrotsearch.hppc.procedures.IntProcedure) x -> total += x);
        return total;
    }

    @Benchmark
    public long eachEclipse(Ints.Eclipse state) {
        state.it.each(x -> total += x);
        return total;
    }

    @Benchmark
    public long eachAgrona(Ints.Agrona state) {
        state.it.forEachInt(x -> total += x);
        return total;
    }
}

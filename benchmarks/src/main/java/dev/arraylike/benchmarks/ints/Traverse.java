package dev.arraylike.benchmarks.ints;

import dev.arraylike.benchmarks.IntCrowd;
import java.util.function.IntConsumer;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/// Sums the elements with each contender's for-each loop or primitive iterator, and with its method that takes a
/// lambda.
@State(Scope.Thread)
public class Traverse {
    private long total;

    @Setup
    public void setUp() {
        IntCrowd.gather();
    }

    @Benchmark
    public int forEachVec(Ints state) {
        int sum = 0;
        for (int element : state.vec) {
            sum += element;
        }
        return sum;
    }

    @Benchmark
    public int forEachFastutil(Ints state) {
        int sum = 0;
        for (var it = state.fastutil.iterator(); it.hasNext(); ) {
            sum += it.nextInt();
        }
        return sum;
    }

    @Benchmark
    public int forEachHppc(Ints state) {
        int sum = 0;
        for (var cursor : state.hppc) {
            sum += cursor.value;
        }
        return sum;
    }

    @Benchmark
    public int forEachEclipse(Ints state) {
        int sum = 0;
        for (var it = state.eclipse.intIterator(); it.hasNext(); ) {
            sum += it.next();
        }
        return sum;
    }

    @Benchmark
    public int forEachJdk(Ints.Boxed state) {
        int sum = 0;
        for (int element : state.list) {
            sum += element;
        }
        return sum;
    }

    @Benchmark
    public long eachVec(Ints state) {
        state.vec.each(x -> total += x);
        return total;
    }

    @Benchmark
    public long eachFastutil(Ints state) {
        state.fastutil.forEach((IntConsumer) x -> total += x);
        return total;
    }

    @Benchmark
    public long eachHppc(Ints state) {
        state.hppc.forEach((com.carrotsearch.hppc.procedures.IntProcedure) x -> total += x);
        return total;
    }

    @Benchmark
    public long eachEclipse(Ints state) {
        state.eclipse.each(x -> total += x);
        return total;
    }

    @Benchmark
    public long eachAgrona(Ints state) {
        state.agrona.forEachInt(x -> total += x);
        return total;
    }
}

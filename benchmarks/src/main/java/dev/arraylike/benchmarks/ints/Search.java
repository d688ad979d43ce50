package dev.arraylike.benchmarks.ints;

import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/// `indexOf` of an absent value, `count` and `argMin`, over ints. Where a peer has no such method, the plain loop
/// stands in.
@State(Scope.Thread)
public class Search {
    public int absent = -1;

    @Benchmark
    public int indexOfVec(Ints state) {
        return state.vec.indexOf(absent);
    }

    @Benchmark
    public int indexOfOurs(Ints.Ours ours) {
        return ours.it.indexOf(absent);
    }

    @Benchmark
    public int indexOfRaw(Ints state) {
        int[] a = state.raw;
        for (int i = 0; i < a.length; i++) {
            if (a[i] == absent) {
                return i;
            }
        }
        return -1;
    }

    @Benchmark
    public int indexOfFastutil(Ints state) {
        return state.fastutil.indexOf(absent);
    }

    @Benchmark
    public int indexOfHppc(Ints state) {
        return state.hppc.indexOf(absent);
    }

    @Benchmark
    public int indexOfEclipse(Ints state) {
        return state.eclipse.indexOf(absent);
    }

    @Benchmark
    public int indexOfAgrona(Ints state) {
        return state.agrona.indexOf(absent);
    }

    @Benchmark
    public long countVec(Ints state) {
        return state.vec.count(absent);
    }

    @Benchmark
    public int countRaw(Ints state) {
        int count = 0;
        for (int element : state.raw) {
            count += element == absent ? 1 : 0;
        }
        return count;
    }

    @Benchmark
    public int countEclipse(Ints state) {
        return state.eclipse.count(x -> x == absent);
    }

    @Benchmark
    public int argMinVec(Ints state) {
        return state.vec.argMin();
    }

    @Benchmark
    public int argMinRaw(Ints state) {
        int[] a = state.raw;
        int best = 0;
        int least = a[0];
        for (int i = 1; i < a.length; i++) {
            if (a[i] < least) {
                least = a[i];
                best = i;
            }
        }
        return best;
    }

    @Benchmark
    public int argMinEclipse(Ints state) {
        return state.eclipse.indexOf(state.eclipse.min());
    }

    @Benchmark
    public long sumVec(Ints state) {
        return state.vec.sum();
    }

    @Benchmark
    public long sumRaw(Ints state) {
        long sum = 0;
        for (int element : state.raw) {
            sum += element;
        }
        return sum;
    }
}

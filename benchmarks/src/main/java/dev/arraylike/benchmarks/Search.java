package dev.arraylike.benchmarks;

import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/// `indexOf` of an absent value, `count` and `argMin`, over ints. Where a peer has no such method, the plain loop
/// stands in.
@State(Scope.Thread)
public class Search {
    public int absent = -1;

    @Benchmark
    public int indexOfVec(Ints.Vec state) {
        return state.it.indexOf(absent);
    }

    @Benchmark
    public int indexOfOffHeap(Ints.OffHeapBox state) {
        return state.it.indexOf(absent);
    }

    @Benchmark
    public int indexOfRaw(Ints.Raw state) {
        int[] a = state.it;
        for (int i = 0; i < a.length; i++) {
            if (a[i] == absent) {
                return i;
            }
        }
        return -1;
    }

    @Benchmark
    public int indexOfFastutil(Ints.Fastutil state) {
        return state.it.indexOf(absent);
    }

    @Benchmark
    public int indexOfHppc(Ints.Hppc state) {
        return state.it.indexOf(absent);
    }

    @Benchmark
    public int indexOfEclipse(Ints.Eclipse state) {
        return state.it.indexOf(absent);
    }

    @Benchmark
    public int indexOfAgrona(Ints.Agrona state) {
        return state.it.indexOf(absent);
    }

    @Benchmark
    public long countVec(Ints.Vec state) {
        return state.it.count(absent);
    }

    @Benchmark
    public int countRaw(Ints.Raw state) {
        int count = 0;
        for (int element : state.it) {
            count += element == absent ? 1 : 0;
        }
        return count;
    }

    @Benchmark
    public int countEclipse(Ints.Eclipse state) {
        return state.it.count(x -> x == absent);
    }

    @Benchmark
    public int argMinVec(Ints.Vec state) {
        return state.it.argMin();
    }

    @Benchmark
    public int argMinRaw(Ints.Raw state) {
        int[] a = state.it;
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
    public int argMinEclipse(Ints.Eclipse state) {
        return state.it.indexOf(state.it.min());
    }

    @Benchmark
    public long sumVec(Ints.Vec state) {
        return state.it.sum();
    }

    @Benchmark
    public long sumRaw(Ints.Raw state) {
        long sum = 0;
        for (int element : state.it) {
            sum += element;
        }
        return sum;
    }
}

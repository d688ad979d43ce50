package dev.arraylike.benchmarks;

import dev.arraylike.IntArrayVec;
import dev.arraylike.IntBox;
import dev.arraylike.IntMutSlice;
import dev.arraylike.IntOffHeapBox;
import dev.arraylike.IntOffHeapVec;
import dev.arraylike.IntSlice;
import dev.arraylike.IntVec;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/// The same seeded, random, non-negative ints in each contender's container. JMH builds only the one that a benchmark
/// asks for.
public final class Ints {
    private Ints() {}

    static int[] random(int size) {
        return new SplittableRandom(1).ints(size, 0, Integer.MAX_VALUE).toArray();
    }

    @State(Scope.Thread)
    public abstract static class Sized<T> {
        @Param("4096")
        public int size;

        @SuppressWarnings("NullAway.Init") // JMH calls setUp first.
        T it;

        @Setup
        public void setUp() {
            it = create(random(size));
        }

        abstract T create(int[] contents);
    }

    @State(Scope.Thread)
    public static class Raw extends Sized<int[]> {
        @Override
        int[] create(int[] contents) {
            return contents;
        }
    }

    @State(Scope.Thread)
    public static class Box extends Sized<IntBox> {
        @Override
        IntBox create(int[] contents) {
            return IntBox.adopt(contents);
        }
    }

    @State(Scope.Thread)
    public static class Vec extends Sized<IntVec> {
        @Override
        IntVec create(int[] contents) {
            return IntVec.adopt(contents);
        }
    }

    @State(Scope.Thread)
    public static class ArrayVec extends Sized<IntArrayVec> {
        @Override
        IntArrayVec create(int[] contents) {
            IntArrayVec vec = IntArrayVec.withCapacity(contents.length);
            vec.extend(IntSlice.wrap(contents));
            return vec;
        }
    }

    @State(Scope.Thread)
    public static class OffHeapBox extends Sized<IntOffHeapBox> {
        @Override
        IntOffHeapBox create(int[] contents) {
            return IntOffHeapBox.copyOf(IntSlice.wrap(contents));
        }
    }

    @State(Scope.Thread)
    public static class OffHeapVec extends Sized<IntOffHeapVec> {
        @Override
        IntOffHeapVec create(int[] contents) {
            return IntOffHeapVec.of(contents);
        }
    }

    @State(Scope.Thread)
    public static class Slice extends Sized<IntMutSlice> {
        @Override
        IntMutSlice create(int[] contents) {
            return IntVec.adopt(contents).asMutSlice();
        }
    }

    @State(Scope.Thread)
    public static class OffHeapSlice extends Sized<IntMutSlice> {
        @Override
        IntMutSlice create(int[] contents) {
            return IntOffHeapVec.of(contents).asMutSlice();
        }
    }

    @State(Scope.Thread)
    public static class Fastutil extends Sized<IntArrayList> {
        @Override
        IntArrayList create(int[] contents) {
            return IntArrayList.wrap(contents);
        }
    }

    @State(Scope.Thread)
    public static class Hppc extends Sized<com.carrotsearch.hppc.IntArrayList> {
        @Override
        com.carrotsearch.hppc.IntArrayList create(int[] contents) {
            return com.carrotsearch.hppc.IntArrayList.from(contents);
        }
    }

    @State(Scope.Thread)
    public static class Eclipse extends Sized<org.eclipse.collections.impl.list.mutable.primitive.IntArrayList> {
        @Override
        org.eclipse.collections.impl.list.mutable.primitive.IntArrayList create(int[] contents) {
            return org.eclipse.collections.impl.list.mutable.primitive.IntArrayList.newListWith(contents);
        }
    }

    @State(Scope.Thread)
    public static class Agrona extends Sized<org.agrona.collections.IntArrayList> {
        @Override
        org.agrona.collections.IntArrayList create(int[] contents) {
            return new org.agrona.collections.IntArrayList(contents, contents.length, Integer.MIN_VALUE);
        }
    }

    @State(Scope.Thread)
    public static class Jdk extends Sized<List<Integer>> {
        @Override
        List<Integer> create(int[] contents) {
            return new ArrayList<>(Arrays.stream(contents).boxed().toList());
        }
    }
}

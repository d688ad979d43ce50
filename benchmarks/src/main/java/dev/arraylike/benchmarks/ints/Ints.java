package dev.arraylike.benchmarks.ints;

import dev.arraylike.IntArrayLike;
import dev.arraylike.IntArrayVec;
import dev.arraylike.IntBox;
import dev.arraylike.IntOffHeapBox;
import dev.arraylike.IntOffHeapVec;
import dev.arraylike.IntVec;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/// Seeded, random, non-negative ints in each contender's container. They share one array, so that all read memory
/// with the same alignment.
@State(Scope.Thread)
@SuppressWarnings("NullAway.Init") // JMH calls setUp first.
public class Ints {
    @Param("4096")
    public int size;

    int[] raw;
    IntVec vec;
    it.unimi.dsi.fastutil.ints.IntArrayList fastutil;
    com.carrotsearch.hppc.IntArrayList hppc;
    org.eclipse.collections.impl.list.mutable.primitive.IntArrayList eclipse;
    org.agrona.collections.IntArrayList agrona;

    static int[] random(int size) {
        return new SplittableRandom(1).ints(size, 0, Integer.MAX_VALUE).toArray();
    }

    @Setup
    public void setUp() {
        raw = random(size);
        vec = IntVec.adopt(raw);
        fastutil = it.unimi.dsi.fastutil.ints.IntArrayList.wrap(raw);
        hppc = new com.carrotsearch.hppc.IntArrayList();
        hppc.buffer = raw;
        hppc.elementsCount = size;
        eclipse = org.eclipse.collections.impl.list.mutable.primitive.IntArrayList.newListWith(raw);
        agrona = new org.agrona.collections.IntArrayList(raw, size, Integer.MIN_VALUE);
    }

    /// The same ints in one kind of our containers. A fork sees only that kind, so a loop over the interface is
    /// compiled as one over the class is.
    @State(Scope.Thread)
    public static class Ours {
        @Param({"Box", "Vec", "ArrayVec", "OffHeapBox", "OffHeapVec", "Slice", "OffHeapSlice"})
        public String storage;

        IntArrayLike it;

        @Setup
        public void setUp(Ints ints) {
            it = switch (storage) {
                case "Box" -> IntBox.adopt(ints.raw);
                case "Vec" -> ints.vec;
                case "ArrayVec" -> bounded(ints.vec);
                case "OffHeapBox" -> IntOffHeapBox.copyOf(ints.vec);
                case "OffHeapVec" -> IntOffHeapVec.copyOf(ints.vec);
                case "Slice" -> ints.vec.asMutSlice();
                case "OffHeapSlice" -> IntOffHeapVec.copyOf(ints.vec).asMutSlice();
                default -> throw new IllegalArgumentException("there is no storage " + storage);
            };
        }

        private static IntArrayVec bounded(IntVec contents) {
            IntArrayVec vec = IntArrayVec.withCapacity(contents.len());
            vec.extend(contents);
            return vec;
        }
    }

    /// Apart, because boxes take five times the memory.
    @State(Scope.Thread)
    public static class Boxed {
        List<Integer> list;

        @Setup
        public void setUp(Ints ints) {
            list = new ArrayList<>(ints.vec.asList());
        }
    }
}

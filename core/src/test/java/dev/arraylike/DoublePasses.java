package dev.arraylike;

import static dev.arraylike.DoubleSamples.value;

import dev.arraylike.annotation.Except;
import dev.arraylike.annotation.Only;
import dev.arraylike.annotation.Specialize;
import dev.arraylike.numeric.DoubleMapping;
import dev.arraylike.numeric.DoubleSelection;
import dev.arraylike.numeric.DoubleStats;
import dev.arraylike.numeric.LongCasts;
import java.util.ArrayList;
import java.util.List;

/// The operations that touch every element of a slice of zeros, and leave it so.
@Specialize
final class DoublePasses {
    private final List<Pass> passes = new ArrayList<>();
    private final DoubleMutSlice a;
    private final DoubleMutSlice b;

    /// Keeps the JIT from dropping a pass whose result is not used.
    @SuppressWarnings("unused")
    private boolean sink;

    /// Widens what a callback adds to it.
    @SuppressWarnings("unused")
    private long total;

    /// The length of the passes over a part.
    private final int few;

    private DoublePasses(DoubleMutSlice a, DoubleMutSlice b) {
        this.a = a;
        this.b = b;
        few = Math.min(a.len(), 100);
        vector("indexOf", () -> sink = a.indexOf(value(1)) < 0);
        vector("lastIndexOf", () -> sink = a.lastIndexOf(value(1)) < 0);
        vector("count", () -> sink = a.count(value(1)) == 0);
        scalar("get", () -> sink = a.get(a.len() - 1) == value(1));
        scalar("set", () -> a.set(a.len() - 1, value(0)));
        scalar("each", () -> a.each(x -> sink ^= x == value(1)));
        scalar("hashCode", () -> sink = a.hashCode() == 0);
        vector("equals", () -> sink = a.equals(b));
        scalar("isSorted", () -> sink = a.isSorted());
        scalar("toArray", () -> sink = a.toArray()[a.len() - 1] == value(1));
        scalar("copyFrom", () -> a.copyFrom(b));
        scalar("copyTo", () -> b.copyFrom(a));
        vector("fill", () -> a.fill(value(0)));
        scalar("replaceAll", () -> a.replaceAll(x -> value(0)));
        scalar("argTopK", () -> sink = DoubleSelection.argTopK(a, 3).isEmpty());
        scalar(
                "gather",
                () -> sink = DoubleSelection.gather(a, IntBox.of(0, few - 1)).first() == value(1));
        IntBox places = IntBox.fromFn(few, i -> few - 1 - i);
        scalar("scatter", () -> DoubleSelection.scatter(a, places, b.slice(0, few)));
        scalar("scatter, second", () -> DoubleSelection.scatter(b, places, a.slice(0, few)));
        scalar("reverse", a::reverse);
        scalar("rotateLeft", () -> a.rotateLeft(Math.ceilDiv(a.len(), 3)));
        scalar("sort", a::sort);
        scalar("selectNth", () -> a.selectNth(few / 2));
        scalar("get, widened", () -> total += Samples.rawBits(a.get(few - 1)));
        scalar("each, widened", () -> a.each(x -> total += Samples.rawBits(x)));
        scalar("each, one bit", () -> a.each(x -> sink ^= (Samples.rawBits(x) & 1) != 0));
        int[] table = new int[1 << 16];
        scalar("each, as an index", () -> a.each(x -> table[(char) Samples.rawBits(x)]++));
        scalar("countIf", () -> total += a.countIf(x -> Samples.rawBits(x) > total));
        scalar("map", () -> DoubleMapping.map(a, b, x -> value(Samples.rawBits(x))));
        scalar(
                "fold",
                () -> total += Samples.rawBits(DoubleMapping.fold(a, value(0), (_, x) -> value(Samples.rawBits(x)))));
        scalar(
                "mask",
                () -> sink =
                        DoubleSelection.mask(a, x -> Samples.rawBits(x) > total).first());
        scalar("iterator", () -> total += Samples.rawBits(a.iterator().nextDouble()));
        scalar("stream", () -> sink = a.stream().distinct().count() == 0);
        scalar("binarySearch", () -> sink = a.binarySearch(value(1)) == 0);
        scalar("compareTo", () -> sink = a.compareTo(b) == 0);
        scalar("argSort", () -> sink = a.slice(0, few).argSort().isEmpty());
        scalar("sort by", () -> a.mutSlice(0, few).sort(Double::compare));
        scalar("permute", () -> a.mutSlice(0, few).permute(places));
    }

    static List<Pass> over(Pass.Storage first, Pass.Storage second) {
        DoublePasses all = new DoublePasses(slice(first), slice(second));
        all.addNumeric();
        return all.passes;
    }

    private static DoubleMutSlice slice(Pass.Storage storage) {
        DoubleMutSlice all = DoubleMutSlice.wrap(storage.memory());
        DoubleMutSlice slice = all.mutSlice(0, Math.min(all.len(), storage.len()));
        return storage.onHeap() ? DoubleBox.zeros(slice.len()).asMutSlice() : slice;
    }

    @Only(boolean.class)
    @SuppressWarnings("unused") // It stands in for the other.
    private void addNumeric(Object... none) {}

    @Except(boolean.class)
    private void addNumeric() {
        vector("sum", () -> sink = a.sum() == 0);
        vector("dot", () -> sink = a.dot(b) == 0);
        vector("dot, second", () -> sink = b.dot(a) == 0);
        vector("squaredDistance", () -> sink = a.squaredDistance(b) == 0);
        vector("mean", () -> sink = a.mean() == 0);
        vector("min", () -> sink = a.min() == 0);
        vector("max", () -> sink = a.max() == 0);
        vector("min and max", () -> sink = a.min() == a.max());
        scalar("cosine", () -> sink = DoubleStats.cosine(a, b) == 0);
        scalar("prefixSum", a::prefixSum);
        scalar("std", () -> sink = DoubleStats.std(a) == 0);
        scalar("cast", () -> sink = LongCasts.cast(a).isEmpty());
        vector("argMin", () -> sink = a.argMin() == 0);
        vector("addAssign", () -> a.addAssign(b));
        vector("subAssign", () -> b.subAssign(a));
        vector("mulAssign", () -> a.mulAssign(b));
        vector("scale", () -> a.scale(value(2)));
        vector("addScaled", () -> a.addScaled(value(2), b));
        DoubleMutSlice low = a.mutSlice(a.len() - few, a.len());
        DoubleSlice otherLow = b.slice(b.len() - few, b.len());
        IntBox places = IntBox.fromFn(few, i -> few - 1 - i);
        scalar("scatterAdd", () -> DoubleSelection.scatterAdd(a, places, otherLow));
        scalar("scatterAdd, second", () -> DoubleSelection.scatterAdd(b, places, low));
        vector("dot, short", () -> sink = low.dot(otherLow) == 0);
        vector("addScaled, short", () -> low.addScaled(value(2), otherLow));
    }

    private void vector(String name, Runnable action) {
        passes.add(new Pass(double.class + " " + name, true, action));
    }

    private void scalar(String name, Runnable action) {
        passes.add(new Pass(double.class + " " + name, false, action));
    }
}

package dev.arraylike.testkit.engine;

import dev.arraylike.DoubleArrayView;
import dev.arraylike.DoubleBox;
import dev.arraylike.DoubleMutSlice;
import dev.arraylike.DoubleSlice;
import dev.arraylike.LongOffHeapBox;
import dev.arraylike.annotation.Specialize;
import dev.arraylike.testkit.engine.DoubleCall.Source;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.PrimitiveIterator;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.DoublePredicate;
import java.util.function.IntFunction;

/// The specification of `DoubleArrayView`.
@Specialize
public final class DoubleReads {
    private DoubleReads() {}

    /// The operations.
    public static List<DoubleOperation<DoubleArrayView>> all() {
        List<DoubleOperation<DoubleArrayView>> all = new ArrayList<>(List.of(
                DoubleReads::elements,
                DoubleReads::bounds,
                DoubleReads::traversals,
                DoubleReads::copies,
                DoubleReads::searches,
                DoubleReads::order,
                DoubleReads::comparisons,
                DoubleReads::objectMethods));
        all.addAll(DoubleNumerics.reads());
        return all;
    }

    /// The operations that do more on sorted contents.
    public static List<DoubleOperation<DoubleArrayView>> ofSorted() {
        return List.of(DoubleReads::order, DoubleReads::searches);
    }

    private static void elements(DoubleCall<?> c) {
        DoubleArrayView s = c.subject;
        c.reads("longLen()", s::longLen, () -> (long) c.len);
        c.reads("isEmpty()", s::isEmpty, c.list::isEmpty);
        c.reads("get(%s)", () -> s.get(c.index), () -> c.list.get(c.index), c.index);
        c.reads("getBoxed(%s)", () -> s.getBoxed(c.index), () -> c.list.get(c.index), c.index);
        c.reads("first()", s::first, c.list::getFirst);
        c.reads("last()", s::last, c.list::getLast);
    }

    private static void bounds(DoubleCall<?> c) {
        for (int bad : new int[] {c.len, -1, Integer.MAX_VALUE, Integer.MIN_VALUE}) {
            c.reads("get(%s)", () -> c.subject.get(bad), () -> c.list.get(bad), bad);
        }
    }

    private static void traversals(DoubleCall<?> c) {
        DoubleArrayView s = c.subject;
        c.reads("iterator()", s::iterator, () -> c.list);
        c.reads(
                "nextDouble() past the end",
                () -> pastTheEnd(s.iterator()),
                () -> Collections.emptyIterator().next());
        c.reads("each(...)", () -> collect(s::each), () -> c.list);
        c.reads("asList()", s::asList, () -> c.list);
        c.reads("stream()", s::stream, () -> DoubleSlice.wrap(DoubleModel.arrayOf(c.list)).stream());
        c.reads("the size of stream()", () -> s.stream().spliterator().getExactSizeIfKnown(), () -> (long) c.len);
        c.reads(
                "asSlice().slice(%s, %s)",
                () -> s.asSlice().slice(c.from, c.to), () -> c.model.range(c.from, c.to), c.from, c.to);
    }

    private static void copies(DoubleCall<?> c) {
        DoubleArrayView s = c.subject;
        c.reads("toArray()", s::toArray, () -> c.list);
        c.reads("toVec()", s::toVec, () -> c.list);
        c.reads("toBox()", s::toBox, () -> c.list);
        c.writes(
                "fill(%s) on what toArray(), toVec() and toBox() return",
                () -> List.of(DoubleMutSlice.wrap(s.toArray()), s.toVec(), s.toBox())
                        .forEach(copy -> copy.fill(c.value)),
                () -> {},
                c.value);
    }

    private static void searches(DoubleCall<?> c) {
        DoubleArrayView s = c.subject;
        Double boxed = c.value;
        c.reads("contains(%s)", () -> s.contains(c.value), () -> c.list.contains(boxed), boxed);
        c.reads("indexOf(%s)", () -> s.indexOf(c.value), () -> c.list.indexOf(boxed), boxed);
        c.reads("indexOfLong(%s)", () -> s.indexOfLong(c.value), () -> (long) c.list.indexOf(boxed), boxed);
        c.reads("lastIndexOf(%s)", () -> s.lastIndexOf(c.value), () -> c.list.lastIndexOf(boxed), boxed);
        c.reads("lastIndexOfLong(%s)", () -> s.lastIndexOfLong(c.value), () -> (long) c.list.lastIndexOf(boxed), boxed);
        c.reads("count(%s)", () -> s.count(c.value), () -> (long) Collections.frequency(c.list, boxed), boxed);
    }

    private static void order(DoubleCall<?> c) {
        DoubleArrayView s = c.subject;
        boolean sorted = c.list.equals(c.model.sorted());
        c.reads("isSorted()", s::isSorted, () -> sorted);
        c.reads("argSort()", s::argSort, c.model::argSort);
        c.reads(
                "argSortLong()",
                () -> drain(s.argSortLong()),
                () -> c.model.argSort().stream().map(i -> (long) i));
        if (sorted) {
            DoublePredicate below = x -> Double.compare(x, c.value) < 0;
            long point = c.list.stream().filter(below::test).count();
            int found = Collections.binarySearch(c.list, c.value);
            c.reads("partitionPoint(x -> x < %s)", () -> s.partitionPoint(below), () -> (int) point, c.value);
            c.reads("partitionPointLong(x -> x < %s)", () -> s.partitionPointLong(below), () -> point, c.value);
            // Among equal elements, any index is right.
            IntFunction<Object> meaning = at -> at < 0 ? "absent: " + at : "at an element " + c.list.get(at);
            c.reads(
                    "binarySearch(%s)",
                    () -> meaning.apply(s.binarySearch(c.value)), () -> meaning.apply(found), c.value);
            c.reads(
                    "binarySearchLong(%s)",
                    () -> meaning.apply((int) s.binarySearchLong(c.value)), () -> meaning.apply(found), c.value);
        }
    }

    private static void comparisons(DoubleCall<?> c) {
        DoubleArrayView s = c.subject;
        Source o = c.similar();
        c.reads("contentEquals(%s)", () -> s.contentEquals(o.view()), () -> c.list.equals(o.list()), o);
        c.reads("mismatch(%s)", () -> s.mismatch(o.view()), () -> c.model.mismatch(o.list()), o);
        c.reads("mismatchLong(%s)", () -> s.mismatchLong(o.view()), () -> (long) c.model.mismatch(o.list()), o);
        c.reads("compareTo(%s)", () -> Integer.signum(s.compareTo(o.view())), () -> c.model.compareTo(o.list()), o);
        c.reads("startsWith(%s)", () -> s.startsWith(o.view()), () -> c.model.hasAt(0, o.list()), o);
        c.reads(
                "endsWith(%s)",
                () -> s.endsWith(o.view()), () -> c.model.hasAt(c.len - o.list().size(), o.list()), o);
    }

    private static void objectMethods(DoubleCall<?> c) {
        DoubleArrayView s = c.subject;
        List<Double> similar = c.similar().list();
        DoubleBox box = DoubleBox.adopt(DoubleModel.arrayOf(similar));
        c.reads("contentHashCode()", s::contentHashCode, c.list::hashCode);
        c.reads("toString() != null", () -> s.toString() != null, () -> true);
        c.reads("a box of %s .equals(it)", () -> box.equals(s), () -> c.list.equals(similar), box);
        if (c.len <= 30) {
            c.reads("contentToString()", s::contentToString, c.list::toString);
        }
        if (overridesEquals(s)) {
            c.reads("equals(a box of %s)", () -> s.equals(box), () -> c.list.equals(similar), box);
            c.reads("hashCode()", s::hashCode, c.list::hashCode);
        }
    }

    private static boolean overridesEquals(Object subject) {
        try {
            return subject.getClass().getMethod("equals", Object.class).getDeclaringClass() != Object.class;
        } catch (NoSuchMethodException e) {
            throw new LinkageError("every class has equals", e);
        }
    }

    private static List<Double> collect(Consumer<DoubleConsumer> traversal) {
        List<Double> seen = new ArrayList<>();
        traversal.accept(seen::add);
        return seen;
    }

    private static double pastTheEnd(PrimitiveIterator.OfDouble iterator) {
        while (iterator.hasNext()) {
            iterator.nextDouble();
        }
        return iterator.nextDouble();
    }

    private static long[] drain(LongOffHeapBox indexes) {
        try (indexes) {
            return indexes.toArray();
        }
    }
}

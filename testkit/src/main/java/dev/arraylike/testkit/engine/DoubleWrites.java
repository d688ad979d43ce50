package dev.arraylike.testkit.engine;

import dev.arraylike.DoubleArrayLike;
import dev.arraylike.annotation.Specialize;
import dev.arraylike.function.DoubleComparator;
import dev.arraylike.testkit.engine.DoubleCall.Source;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/// The specification of `DoubleArrayLike`.
@Specialize
public final class DoubleWrites {
    private DoubleWrites() {}

    /// The operations.
    public static List<DoubleOperation<DoubleArrayLike>> all() {
        List<DoubleOperation<DoubleArrayLike>> all = new ArrayList<>(List.of(
                c -> c.writes(
                        "set(%s, %s)",
                        () -> c.subject.set(c.index, c.value), () -> c.list.set(c.index, c.value), c.index, c.value),
                c -> c.writes(
                        "set(%s, %s)",
                        () -> c.subject.set(c.len, c.value), () -> c.list.set(c.len, c.value), c.len, c.value),
                c -> c.writes(
                        "setBoxed(%s, %s)",
                        () -> c.subject.setBoxed(c.index, c.value),
                        () -> c.list.set(c.index, c.value),
                        c.index,
                        c.value),
                c -> c.writes(
                        "asList().set(%s, %s)",
                        () -> c.subject.asList().set(c.index, c.value),
                        () -> c.list.set(c.index, c.value),
                        c.index,
                        c.value),
                c -> c.writes(
                        "swap(%s, %s)",
                        () -> c.subject.swap(c.index, c.otherIndex),
                        () -> Collections.swap(c.list, c.index, c.otherIndex),
                        c.index,
                        c.otherIndex),
                c -> c.writes(
                        "fill(%s)", () -> c.subject.fill(c.value), () -> Collections.fill(c.list, c.value), c.value),
                c -> c.writes("reverse()", c.subject::reverse, () -> Collections.reverse(c.list)),
                c -> c.writes(
                        "rotateLeft(%s)",
                        () -> c.subject.rotateLeft(c.position),
                        () -> c.model.rotateRight(c.position, true),
                        c.position),
                c -> c.writes(
                        "rotateRight(%s)",
                        () -> c.subject.rotateRight(c.position),
                        () -> c.model.rotateRight(c.position, false),
                        c.position),
                c -> c.writes("sort()", c.subject::sort, () -> c.list.sort(null)),
                c -> c.writes("parallelSort()", c.subject::parallelSort, () -> c.list.sort(null)),
                DoubleWrites::setAll,
                DoubleWrites::replaceAll,
                DoubleWrites::copyFrom,
                DoubleWrites::copyWithin,
                DoubleWrites::editOverlapping,
                DoubleWrites::sortStably,
                DoubleWrites::sortInterrupted,
                DoubleWrites::selectNth,
                DoubleWrites::shuffle));
        all.addAll(DoubleNumerics.writes());
        return all;
    }

    private static void setAll(DoubleCall<? extends DoubleArrayLike> c) {
        IntToDoubleFunction generator = i -> DoubleElements.decode(i, false);
        List<Double> generated =
                IntStream.range(0, c.len).mapToObj(generator::applyAsDouble).toList();
        c.writes(
                "setAll(%s::get)", () -> c.subject.setAll(generator), () -> c.model.overwrite(0, generated), generated);
    }

    private static void replaceAll(DoubleCall<? extends DoubleArrayLike> c) {
        DoubleUnaryOperator atLeast = x -> Double.compare(x, c.value) < 0 ? c.value : x;
        c.writes(
                "replaceAll(x -> at least %s)",
                () -> c.subject.replaceAll(atLeast), () -> c.list.replaceAll(atLeast::applyAsDouble), c.value);
    }

    private static void copyFrom(DoubleCall<? extends DoubleArrayLike> c) {
        Source o = c.sameLength();
        c.writes("copyFrom(%s)", () -> c.subject.copyFrom(o.view()), () -> c.model.combine(o.list(), (_, y) -> y), o);
    }

    private static void copyWithin(DoubleCall<? extends DoubleArrayLike> c) {
        int dest = destination(c);
        c.writes(
                "copyWithin(%s, %s, %s)",
                () -> c.subject.copyWithin(c.from, c.to, dest),
                () -> c.model.overwrite(dest, c.model.range(c.from, c.to)),
                c.from,
                c.to,
                dest);
    }

    private static void editOverlapping(DoubleCall<? extends DoubleArrayLike> c) {
        int dest = destination(c);
        long end = (long) dest + c.to - c.from;
        c.writes(
                "edit(s -> s.mutSlice(%s, %s).copyFrom(s.slice(%s, %s)))",
                () -> c.subject.edit(s -> s.mutSlice(dest, end).copyFrom(s.slice(c.from, c.to))),
                () -> c.model.overwrite(dest, c.model.range(c.from, c.to)),
                dest,
                end,
                c.from,
                c.to);
    }

    /// Mostly a place where the range fits.
    private static int destination(DoubleCall<?> c) {
        return Step.pick(c.step.c(), Math.clamp(c.len - ((long) c.to - c.from), 0, c.len) + 1);
    }

    /// The comparator has many ties, so only a stable sort matches the model.
    private static void sortStably(DoubleCall<? extends DoubleArrayLike> c) {
        DoubleComparator byHash = (x, y) -> Integer.compare(Double.hashCode(x) % 3, Double.hashCode(y) % 3);
        c.writes("sort(by hashCode() %% 3)", () -> c.subject.sort(byHash), () -> c.list.sort(byHash::compare));
    }

    private static void sortInterrupted(DoubleCall<? extends DoubleArrayLike> c) {
        c.interrupted(
                "sort(comparator)",
                callback -> c.subject.sort((x, y) -> {
                    callback.run();
                    return Double.compare(y, x);
                }));
        c.permuted();
    }

    private static void selectNth(DoubleCall<? extends DoubleArrayLike> c) {
        List<Double> sorted = c.model.sorted();
        c.reads("selectNth(%s)", () -> c.subject.selectNth(c.index), () -> sorted.get(c.index), c.index);
        if (c.index >= 0 && c.index < c.len) {
            c.permuted();
            Double nth = sorted.get(c.index);
            c.trial.require(
                    IntStream.range(0, c.len)
                            .allMatch(i -> i == c.index
                                    ? c.list.get(i).equals(nth)
                                    : Integer.signum(c.list.get(i).compareTo(nth)) != Integer.signum(c.index - i)),
                    "the contents are not partitioned around it: " + Outcome.show(c.list));
        }
    }

    private static void shuffle(DoubleCall<? extends DoubleArrayLike> c) {
        c.trial.note("shuffle(new Random(%s))", List.of(c.step.a()));
        c.subject.shuffle(new Random(c.step.a()));
        c.permuted();
    }
}

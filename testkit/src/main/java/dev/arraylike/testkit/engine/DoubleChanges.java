package dev.arraylike.testkit.engine;

import dev.arraylike.DoubleVecLike;
import dev.arraylike.StaleBorrowException;
import dev.arraylike.annotation.Specialize;
import dev.arraylike.testkit.engine.DoubleCall.Source;
import java.util.List;
import java.util.function.DoublePredicate;
import java.util.function.UnaryOperator;

/// The specification of `DoubleVecLike`.
@Specialize
public final class DoubleChanges {
    private DoubleChanges() {}

    /// The operations.
    public static List<DoubleOperation<DoubleVecLike>> all() {
        return List.of(
                DoubleChanges::push,
                c -> c.removes("pop()", c.subject::pop, c.list::removeLast),
                c -> c.changes(
                        "insert(%s, %s)",
                        () -> c.subject.insert(c.position, c.value),
                        () -> c.model.splice(c.position, c.position, List.of(c.value)),
                        c.position,
                        c.value),
                c -> c.removes(
                        "removeAt(%s)", () -> c.subject.removeAt(c.index), () -> c.list.remove(c.index), c.index),
                c -> c.removes(
                        "swapRemove(%s)",
                        () -> c.subject.swapRemove(c.index), () -> c.model.swapRemove(c.index), c.index),
                c -> c.removes(
                        "drain(%s, %s)",
                        () -> c.subject.drain(c.from, c.to),
                        () -> c.model.splice(c.from, c.to, List.of()),
                        c.from,
                        c.to),
                c -> c.removes(
                        "splitOff(%s)",
                        () -> c.subject.splitOff(c.position),
                        () -> c.model.splice(c.position, c.len, List.of()),
                        c.position),
                c -> c.changes(
                        "truncate(%s)",
                        () -> c.subject.truncate(c.position),
                        () -> c.model.resize(Math.min(c.position, c.len), c.value),
                        c.position),
                c -> c.changes("clear()", c.subject::clear, c.list::clear),
                c -> c.changes("dedup()", c.subject::dedup, c.model::dedup),
                DoubleChanges::tryPush,
                DoubleChanges::resize,
                DoubleChanges::extend,
                DoubleChanges::insertAll,
                DoubleChanges::splice,
                DoubleChanges::retain,
                DoubleChanges::retainInterrupted,
                DoubleChanges::removeWhileIterating,
                DoubleChanges::removeInsideCallback);
    }

    private static void push(DoubleCall<? extends DoubleVecLike> c) {
        c.changes(
                "push(%s)",
                () -> c.subject.push(c.value), () -> c.model.splice(c.len, c.len, List.of(c.value)), c.value);
    }

    private static void tryPush(DoubleCall<? extends DoubleVecLike> c) {
        if (c.model.isFull()) {
            c.trial.check(
                    DoubleTrial.Effect.WRITE,
                    "tryPush(%s)",
                    List.of(c.value),
                    () -> c.subject.tryPush(c.value),
                    () -> false);
        } else {
            c.removes("tryPush(%s)", () -> c.subject.tryPush(c.value), () -> c.list.add(c.value), c.value);
        }
    }

    private static void resize(DoubleCall<? extends DoubleVecLike> c) {
        int len = c.step.a() < 0 ? -1 : Step.pick(c.step.a(), c.len + 20);
        c.changes(
                "resize(%s, %s)",
                () -> c.subject.resize(len, c.value), () -> c.model.resize(len, c.value), len, c.value);
    }

    private static void extend(DoubleCall<? extends DoubleVecLike> c) {
        Source o = c.anySource();
        c.changes("extend(%s)", () -> c.subject.extend(o.view()), () -> c.model.splice(c.len, c.len, o.list()), o);
    }

    private static void insertAll(DoubleCall<? extends DoubleVecLike> c) {
        Source o = c.anySource();
        c.changes(
                "insertAll(%s, %s)",
                () -> c.subject.insertAll(c.position, o.view()),
                () -> c.model.splice(c.position, c.position, o.list()),
                c.position,
                o);
    }

    private static void splice(DoubleCall<? extends DoubleVecLike> c) {
        Source o = c.anySource();
        c.changes(
                "splice(%s, %s, %s)",
                () -> c.subject.splice(c.from, c.to, o.view()),
                () -> c.model.splice(c.from, c.to, o.list()),
                c.from,
                c.to,
                o);
    }

    private static void retain(DoubleCall<? extends DoubleVecLike> c) {
        DoublePredicate keep = x -> Double.compare(x, c.value) != 0;
        c.changes(
                "retain(x -> x is not %s)",
                () -> c.subject.retain(keep), () -> c.list.removeIf(x -> !keep.test(x)), c.value);
    }

    private static void retainInterrupted(DoubleCall<? extends DoubleVecLike> c) {
        Double unwanted = c.value;
        c.interrupted(
                "retain(x -> x is not " + Outcome.show(unwanted) + ")",
                callback -> c.subject.retain(x -> {
                    callback.run();
                    return !unwanted.equals(x);
                }));
        UnaryOperator<List<Double>> wanted =
                list -> list.stream().filter(x -> !x.equals(unwanted)).toList();
        c.trial.adopt(
                "expected only rejected elements to go",
                actual -> actual.size() <= c.len && wanted.apply(actual).equals(wanted.apply(c.list)));
    }

    private static void removeWhileIterating(DoubleCall<? extends DoubleVecLike> c) {
        if (c.index < 0 || c.index >= c.len) {
            return;
        }
        int[] seen = {0};
        Runnable loop = () -> c.subject.each(_ -> {
            if (seen[0]++ == c.index) {
                c.subject.removeAt(c.index);
            }
        });
        c.trial.note("each(...), which calls removeAt(%1$s) at element %1$s", List.of(c.index));
        c.trial.compare(Outcome.of(DoubleCall.returning(loop)), new Outcome(null, new StaleBorrowException("")));
        c.list.remove(c.index);
        c.trial.adopt("expected just that element to go", c.list::equals);
    }

    private static void removeInsideCallback(DoubleCall<? extends DoubleVecLike> c) {
        if (c.len < 2) {
            return;
        }
        boolean sorting = c.step.b() % 2 == 0;
        int nth = Math.abs(c.step.a()) % (c.len - 1);
        int[] calls = {0};
        Runnable callback = () -> {
            if (calls[0]++ == nth) {
                c.list.remove(Double.valueOf(c.subject.pop()));
            }
        };
        c.trial.note((sorting ? "sort" : "retain") + "(...), whose callback calls pop() after %s calls", List.of(nth));
        Runnable call = sorting
                ? () -> c.subject.sort((x, y) -> {
                    callback.run();
                    return Double.compare(x, y);
                })
                : () -> c.subject.retain(_ -> {
                    callback.run();
                    return calls[0] % 2 == 0;
                });
        c.trial.compare(Outcome.of(DoubleCall.returning(call)), new Outcome(null, new StaleBorrowException("")));
        c.permuted();
    }
}

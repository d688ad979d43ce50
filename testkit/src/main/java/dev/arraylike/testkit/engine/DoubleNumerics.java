package dev.arraylike.testkit.engine;

import dev.arraylike.DoubleArrayLike;
import dev.arraylike.DoubleArrayView;
import dev.arraylike.annotation.Except;
import dev.arraylike.annotation.Specialize;
import dev.arraylike.testkit.engine.DoubleCall.Source;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.DoubleBinaryOperator;

/// The specification of the operations that only the numeric types have.
@Specialize
@Except(boolean.class)
@SuppressWarnings("cast") // The casts narrow the small types.
final class DoubleNumerics {
    private DoubleNumerics() {}

    static List<DoubleOperation<DoubleArrayView>> reads() {
        return List.of(DoubleNumerics::sums, DoubleNumerics::extremes);
    }

    static List<DoubleOperation<DoubleArrayLike>> writes() {
        return List.of(
                c -> elementwise(c, "addAssign(%s)", c.subject::addAssign, (x, y) -> (double) (x + y)),
                c -> elementwise(c, "subAssign(%s)", c.subject::subAssign, (x, y) -> (double) (x - y)),
                c -> elementwise(c, "mulAssign(%s)", c.subject::mulAssign, (x, y) -> (double) (x * y)),
                c -> elementwise(
                        c,
                        "addScaled(" + Outcome.show(c.value) + ", %s)",
                        other -> c.subject.addScaled(c.value, other),
                        (x, y) -> (double) (x + c.value * y)),
                c -> c.writes(
                        "scale(%s)",
                        () -> c.subject.scale(c.value), () -> c.list.replaceAll(x -> (double) (x * c.value)), c.value));
    }

    private static void sums(DoubleCall<?> c) {
        DoubleArrayView s = c.subject;
        Source o = c.sameLength();
        c.reads("sum()", s::sum, () -> c.model.sum(c.list, (x, _) -> x));
        c.reads("dot(%s)", () -> s.dot(o.view()), () -> c.model.sum(o.list(), (x, y) -> x * y), o);
        c.reads(
                "squaredDistance(%s)",
                () -> s.squaredDistance(o.view()), () -> c.model.sum(o.list(), (x, y) -> (x - y) * (x - y)), o);
        c.reads(
                "mean()",
                () -> {
                    var computed = s.mean();
                    return new Mean(c.list).standingFor(computed);
                },
                () -> new Mean(c.list).exact());
    }

    private static void extremes(DoubleCall<?> c) {
        DoubleArrayView s = c.subject;
        c.reads("min()", s::min, c.model::min);
        c.reads("max()", s::max, c.model::max);
        c.reads("argMin()", s::argMin, () -> c.list.indexOf(c.model.min()));
        c.reads("argMax()", s::argMax, () -> c.list.indexOf(c.model.max()));
        c.reads("argMinLong()", s::argMinLong, () -> (long) c.list.indexOf(c.model.min()));
        c.reads("argMaxLong()", s::argMaxLong, () -> (long) c.list.indexOf(c.model.max()));
    }

    private static void elementwise(
            DoubleCall<?> c, String text, Consumer<DoubleArrayView> call, DoubleBinaryOperator plain) {
        Source o = c.sameLength();
        c.writes(text, () -> call.accept(o.view()), () -> c.model.combine(o.list(), plain), o);
    }
}

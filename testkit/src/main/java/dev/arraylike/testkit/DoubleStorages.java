package dev.arraylike.testkit;

import dev.arraylike.DoubleArrayView;
import dev.arraylike.annotation.Specialize;
import dev.arraylike.testkit.engine.Closer;
import dev.arraylike.testkit.engine.DoubleKinds;
import dev.arraylike.testkit.engine.DoubleKinds.Kind;
import dev.arraylike.testkit.engine.Outcome;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/// Checks that a function of yours does not depend on how its input is stored.
///
/// ```java
/// DoubleStorages.assertSameResult(samples, Statistics::variance);
/// ```
///
/// Results are compared with `equals`, so floating ones have to match exactly; arrays and containers by their
/// contents. Throwing the same class of exception counts as the same result.
@Specialize
public final class DoubleStorages {
    private DoubleStorages() {}

    /// Calls `function` on `contents` in every kind of storage.
    ///
    /// @throws AssertionError naming two kinds on which the results differ
    public static void assertSameResult(
            double[] contents, Function<? super DoubleArrayView, ? extends @Nullable Object> function) {
        Map<String, Outcome> outcomes = new LinkedHashMap<>();
        try (Closer closer = new Closer()) { // Not before the comparison, because a result may borrow its input.
            for (Kind<?> kind : DoubleKinds.ALL) {
                DoubleArrayView view = kind.factory().apply(contents, closer::add);
                outcomes.put(kind.toString(), Outcome.of(() -> function.apply(view)));
            }
            assertAllEqual(outcomes, Outcome.show(contents));
        }
    }

    /// Calls `function` on `first` and `second` in every pair of kinds of storage.
    ///
    /// @throws AssertionError naming two pairs on which the results differ
    public static void assertSameResult(
            double[] first,
            double[] second,
            BiFunction<? super DoubleArrayView, ? super DoubleArrayView, ? extends @Nullable Object> function) {
        Map<String, Outcome> outcomes = new LinkedHashMap<>();
        try (Closer closer = new Closer()) {
            for (Kind<?> left : DoubleKinds.ALL) {
                for (Kind<?> right : DoubleKinds.ALL) {
                    DoubleArrayView x = left.factory().apply(first, closer::add);
                    DoubleArrayView y = right.factory().apply(second, closer::add);
                    outcomes.put(left + " and " + right, Outcome.of(() -> function.apply(x, y)));
                }
            }
            assertAllEqual(outcomes, Outcome.show(first) + " and " + Outcome.show(second));
        }
    }

    private static void assertAllEqual(Map<String, Outcome> outcomes, String input) {
        Map.Entry<String, Outcome> reference = outcomes.entrySet().iterator().next();
        outcomes.forEach((storage, outcome) -> {
            if (!outcome.satisfies(reference.getValue())) {
                throw new AssertionError(
                        "The result for %s depends on the storage.\n  on %s: %s\n  on %s: %s"
                                .formatted(input, reference.getKey(), reference.getValue(), storage, outcome),
                        outcome.thrown());
            }
        });
    }
}

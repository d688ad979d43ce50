package dev.arraylike.testkit.engine;

import dev.arraylike.DoubleArrayView;
import dev.arraylike.annotation.Specialize;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;

/// The two ways in which a contract runs operations.
@Specialize
public final class DoubleChecks {
    /// Longer contents repeat a pattern, which keeps drawing and shrinking them quick.
    private static final int LONGEST_DRAWN = Sized.DEFAULT_MAX;

    private DoubleChecks() {}

    /// Contents whose length is within the limits. A bounded container often starts full, or nearly.
    public static Arbitrary<double[]> contents(int minLength, int maxLength) {
        if (minLength < 0 || minLength > maxLength) {
            throw new IllegalArgumentException(
                    "minLength() must be in [0, maxLength()], but they are " + minLength + " and " + maxLength);
        }
        int leastDrawn = minLength > LONGEST_DRAWN ? 1 : minLength;
        return new Sized<>(Arbitraries.integers().between(0, 11).withoutEdgeCases(), (codes, tame, variant) -> {
                    boolean nearlyFull = maxLength <= LONGEST_DRAWN && variant % 4 == 3;
                    int len = Math.max(minLength, nearlyFull ? maxLength - variant % 3 : codes.size());
                    List<Integer> pattern = codes.isEmpty() ? List.of(0) : codes;
                    return DoubleKinds.decode(
                            IntStream.range(0, len)
                                    .mapToObj(i -> pattern.get(i % pattern.size()))
                                    .toList(),
                            tame);
                })
                .ofMinSize(leastDrawn)
                .ofMaxSize(Math.min(maxLength, LONGEST_DRAWN));
    }

    /// Sorts contents without the library.
    public static double[] sorted(double[] contents) {
        return DoubleModel.arrayOf(
                DoubleModel.listOf(contents).stream().sorted().toList());
    }

    /// Runs each operation once, on a new container.
    public static <C extends DoubleArrayView> void each(
            List<? extends DoubleOperation<? super C>> operations, Supplier<DoubleTrial<C>> newTrial, Step step) {
        for (DoubleOperation<? super C> operation : operations) {
            try (DoubleTrial<C> trial = newTrial.get()) {
                trial.run(operation, step);
            }
        }
    }

    /// Runs the operations that `steps` pick, on one container. `groups` are picked from equally often.
    public static <C extends DoubleArrayView> void sequence(
            List<List<? extends DoubleOperation<? super C>>> groups, DoubleTrial<C> trial, Steps steps) {
        try (trial) {
            for (Step step : steps.list()) {
                List<? extends DoubleOperation<? super C>> group = groups.get(step.operation() % groups.size());
                trial.run(group.get(step.operation() / groups.size() % group.size()), step);
            }
        }
    }
}

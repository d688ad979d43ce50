package dev.arraylike.benchmarks.report;

import java.math.BigDecimal;
import java.util.Map;
import java.util.stream.Stream;

/// One line of the report: our case against the fastest of some others.
///
/// @param others the contenders, by the name to show
record Row(String section, String label, Case ours, Map<String, Case> others, Target target) {

    /// A bound on our time over theirs. It is shown as a speed-up where that is how it was set.
    record Target(double limit, boolean isSpeedUp, boolean everyFork) {
        static final Target NONE = time(Double.POSITIVE_INFINITY);

        static Target time(double atMost) {
            return new Target(atMost, false, false);
        }

        static Target speed(double atLeast) {
            return new Target(1 / atLeast, true, false);
        }

        Target inEveryFork() {
            return new Target(limit, isSpeedUp, true);
        }

        @Override
        public String toString() {
            String figure = BigDecimal.valueOf(Math.round(100 * (isSpeedUp ? 1 / limit : limit)), 2)
                    .stripTrailingZeros()
                    .toPlainString();
            return Double.isInfinite(limit) ? "" : (isSpeedUp ? "≥ " : "≤ ") + figure;
        }
    }

    Stream<Case> cases() {
        return Stream.concat(Stream.of(ours), others.values().stream());
    }
}

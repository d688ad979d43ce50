package dev.arraylike.benchmarks.report;

import java.util.Map;
import java.util.stream.Stream;

/// One line of the report: our case against the fastest of some others.
///
/// @param others the contenders, by the name to show
record Row(String section, String label, Case ours, Map<String, Case> others, Target target) {

    /// A bound on our time over theirs.
    record Target(double limit, boolean everyFork) {
        static final Target NONE = time(Double.POSITIVE_INFINITY);

        static Target time(double atMost) {
            return new Target(atMost, false);
        }

        static Target speed(double atLeast) {
            return time(1 / atLeast);
        }

        Target inEveryFork() {
            return new Target(limit, true);
        }
    }

    Stream<Case> cases() {
        return Stream.concat(Stream.of(ours), others.values().stream());
    }
}

package dev.arraylike.benchmarks.report;

import dev.arraylike.DoubleArrayView;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/// A row's result.
///
/// @param fastest the name of the fastest other contender
/// @param time our time over its time
/// @param error the relative error: half the range between forks, of both sides, added in quadrature
record Ratio(Row row, String fastest, double nanos, double time, double error) {
    private static final Map<String, String> NAMES = Map.of(
            "Raw", "plain loop",
            "Jdk", "ArrayList",
            "Arrays", "Arrays.sort",
            "Eclipse", "Eclipse Collections",
            "Hppc", "HPPC",
            "Vec", "our heap vec",
            "Channel", "FileChannel");

    static Ratio of(Row row, Measurements measured) {
        Map.Entry<String, Case> fastest = Collections.min(
                row.others().entrySet(),
                Comparator.comparingDouble(
                        other -> measured.nanos(other.getValue()).mean()));
        DoubleArrayView ours = measured.nanos(row.ours());
        DoubleArrayView theirs = measured.nanos(fastest.getValue());
        double nanos = row.target().everyFork() ? ours.max() : ours.mean();
        String name = NAMES.getOrDefault(fastest.getKey(), fastest.getKey().replaceAll("Fastutil.*", "fastutil"));
        return new Ratio(row, name, nanos, nanos / theirs.mean(), Math.hypot(spread(ours), spread(theirs)));
    }

    private static double spread(DoubleArrayView forks) {
        return (forks.max() - forks.min()) / 2 / forks.mean();
    }

    String markdown() {
        double limit = row.target().limit();
        String verdict = time <= limit ? "" : time * (1 - error) <= limit ? ", missed within error" : ", **missed**";
        return String.format(
                Locale.ROOT,
                "| %s | %s | %s | %s | %.0f%% | %s%s |",
                row.label(),
                duration(),
                fastest,
                inWords(time),
                100 * error,
                Double.isInfinite(limit) ? "" : inWords(limit),
                verdict);
    }

    /// Describes our time over theirs, to three significant digits.
    private static String inWords(double time) {
        String factor = String.format(Locale.ROOT, "%.3g", Math.max(time, 1 / time));
        return factor.equals("1.00") ? "The same" : factor + (time < 1 ? " times as fast" : " times as slow");
    }

    private String duration() {
        int unit = nanos < 1e3 ? 0 : nanos < 1e6 ? 1 : 2;
        return String.format(
                Locale.ROOT,
                "%.1f %s",
                nanos / Math.pow(1e3, unit),
                List.of("ns", "µs", "ms").get(unit));
    }
}

package dev.arraylike.benchmarks.sweep;

import java.util.Locale;

/// The nanoseconds of each side of a row.
record Result(String row, double ours, double theirs) {
    /// Reads what [#line] wrote.
    static Result of(String[] cells) {
        return new Result(cells[0], Double.parseDouble(cells[1]), Double.parseDouble(cells[2]));
    }

    String line() {
        return row + "\t" + ours + "\t" + theirs;
    }

    double ratio() {
        return ours / theirs;
    }

    boolean isOffHeap() {
        return row.contains("OFF_HEAP");
    }

    Result fastest(Result other) {
        return new Result(row, Math.min(ours, other.ours), Math.min(theirs, other.theirs));
    }

    String markdown() {
        return String.format(Locale.ROOT, "| %s | %.0f | %.0f | %.2f |%n", row, ours, theirs, ratio());
    }
}

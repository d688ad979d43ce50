package dev.arraylike.benchmarks.sweep;

import java.util.Locale;

/// The nanoseconds of each side of a row.
///
/// @param handicapped those of the row's [Cause], or 0 if it has none
record Result(String row, double ours, double theirs, double handicapped, String cause) {
    static final double TARGET = 1.2;

    /// Reads what [#line] wrote.
    static Result of(String[] cells) {
        return new Result(
                cells[0],
                Double.parseDouble(cells[1]),
                Double.parseDouble(cells[2]),
                Double.parseDouble(cells[3]),
                cells[4]);
    }

    String line() {
        return row + "\t" + ours + "\t" + theirs + "\t" + handicapped + "\t" + cause;
    }

    double ratio() {
        return ours / theirs;
    }

    boolean misses() {
        return ratio() > TARGET;
    }

    boolean isUnexplained() {
        return misses() && ours > TARGET * handicapped;
    }

    Result fastest(Result other) {
        return new Result(
                row,
                Math.min(ours, other.ours),
                Math.min(theirs, other.theirs),
                Math.min(handicapped, other.handicapped),
                cause);
    }

    String markdown() {
        String beside =
                misses() && handicapped > 0 ? String.format(Locale.ROOT, "%.2f (%s)", ours / handicapped, cause) : "";
        return String.format(Locale.ROOT, "| %s | %.0f | %.0f | %.2f | %s |%n", row, ours, theirs, ratio(), beside);
    }
}

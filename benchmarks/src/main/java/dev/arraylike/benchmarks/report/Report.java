package dev.arraylike.benchmarks.report;

import dev.arraylike.DoubleVec;
import dev.arraylike.benchmarks.report.Measurements.Effort;
import dev.arraylike.benchmarks.sweep.Sweep;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jol.info.ClassLayout;

/// Runs the plan, and writes `results.md` and `results.svg`.
public final class Report {
    private static final Pattern CHARTED = Pattern.compile(
            "Indexed update, Vec|Push from empty|`\\w+`, (doubles|ints)|`dot`|k-means.*|Sum one field.*|5 to 10.*");

    /// The quick mode runs these only if it is given a filter.
    private static final Pattern DETAILS =
            Pattern.compile("^(Short inputs|With|Last-level|Specialised.* of (100|4096) )");

    private Report() {}

    /// Takes `quick`, `full` or `sweep`, the folder to write to, and a regular expression that selects rows.
    public static void main(String[] args) throws IOException, RunnerException, InterruptedException {
        if (args.length != 3 || !args[0].matches("quick|full|sweep")) {
            throw new IllegalArgumentException("usage: Report quick|full|sweep FOLDER REGEX");
        }
        if (args[0].equals("sweep")) {
            Sweep.run(Path.of(args[1]), Pattern.compile(args[2]));
            return;
        }
        Effort effort = Effort.valueOf(args[0].toUpperCase(Locale.ROOT));
        Pattern only = Pattern.compile(args[2]);
        List<Row> rows = Plan.rows().stream()
                .filter(row -> only.matcher(row.section() + ": " + row.label()).find())
                .filter(row -> effort != Effort.QUICK
                        || !args[2].equals(".")
                        || !DETAILS.matcher(row.section() + ": " + row.label()).find())
                .toList();
        List<Case> cases = rows.stream().flatMap(Row::cases).distinct().toList();

        Measurements measured = new Measurements(Path.of(args[1], "last-fork.log"));
        for (int fork = 1; fork <= effort.forks; fork++) {
            System.out.println("Round " + fork + " of " + effort.forks + ", " + cases.size() + " cases");
            for (Case run : cases) {
                measured.runFork(run, effort);
            }
        }
        List<Ratio> ratios = rows.stream().map(row -> Ratio.of(row, measured)).toList();
        String report = table(ratios) + memory(rows, measured);
        Files.writeString(Path.of(args[1], "results.md"), report);
        Files.writeString(
                Path.of(args[1], "results.svg"),
                Chart.of(ratios.stream().filter(Report::isCharted).toList()));
        System.out.println(report);
    }

    private static boolean isCharted(Ratio ratio) {
        return ratio.row().ours().jvm() == Case.Jvm.VECTOR
                && CHARTED.matcher(ratio.row().label()).matches();
    }

    private static String table(List<Ratio> ratios) {
        StringBuilder table = new StringBuilder(
                "| Work | Our time | Compared with | Result | Error | Target |\n|---|--:|---|---|--:|---|\n");
        String section = "";
        for (Ratio ratio : ratios) {
            if (!ratio.row().section().equals(section)) {
                section = ratio.row().section();
                table.append("| **").append(section).append("** | | | | | |\n");
            }
            table.append(ratio.markdown()).append('\n');
        }
        return table.toString();
    }

    private static String memory(List<Row> rows, Measurements measured) {
        // JMH's own few kilobytes an iteration show as bytes per call where calls are few.
        String allocating = rows.stream()
                .filter(row -> row.ours().benchmark().matches("(\\w+Kernels|Search|ThroughInterface)\\..*"))
                .filter(row -> measured.nanos(row.ours()).mean() < 1e4 && measured.bytes(row.ours()) >= 8)
                .map(row -> "- %s: %s, %d bytes a call\n"
                        .formatted(row.section(), row.label(), Math.round(measured.bytes(row.ours()))))
                .collect(Collectors.joining());
        return """

                By JOL, a `DoubleVec` takes %d bytes in addition to its array, and fastutil's list %d.
                Kernels that allocated once compiled, in any fork:%s""".formatted(
                        ClassLayout.parseClass(DoubleVec.class).instanceSize(),
                        ClassLayout.parseClass(DoubleArrayList.class).instanceSize(),
                        allocating.isEmpty() ? " none.\n" : "\n\n" + allocating);
    }
}

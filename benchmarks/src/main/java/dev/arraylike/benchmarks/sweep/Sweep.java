package dev.arraylike.benchmarks.sweep;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/// Runs every contest for each element type and storage, and prints the worst first.
///
/// JMH would take hours over so many rows. Each type and storage gets a JVM of its own instead, so that every call
/// sees one class, as in a program's hot loop.
public final class Sweep {
    static final double TARGET = 1.2;

    private static final List<String> TYPES =
            List.of("byte", "int", "long", "float", "double", "short", "char", "boolean", "Object");

    private Sweep() {}

    private record Result(String row, double ours, double theirs) {
        double ratio() {
            return ours / theirs;
        }
    }

    /// Writes `sweep.md` to `folder`. `only` selects rows by their names, such as `double OFF_HEAP_SLICE sum`.
    public static void run(Path folder, Pattern only) throws IOException, InterruptedException {
        List<Result> results = new ArrayList<>();
        for (String type : TYPES) {
            for (Storage storage : Storage.values()) {
                if (!selected(type, storage, only).isEmpty()) {
                    results.addAll(fork(type, storage, only));
                }
            }
        }
        results.sort(Comparator.comparingDouble(Result::ratio).reversed());
        StringBuilder table = new StringBuilder("| Row | Ours, ns | Plain, ns | Time |\n|---|--:|--:|--:|\n");
        results.forEach(result -> table.append(String.format(
                Locale.ROOT, "| %s | %.0f | %.0f | %.2f |%n", result.row, result.ours, result.theirs, result.ratio())));
        long over = results.stream().filter(result -> result.ratio() > TARGET).count();
        table.append("%n%d of %d rows are above %s.%n".formatted(over, results.size(), TARGET));
        Files.writeString(folder.resolve("sweep.md"), table);
        System.out.println(table);
    }

    private static List<Result> fork(String type, Storage storage, Pattern only)
            throws IOException, InterruptedException {
        Process process = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Xms128m",
                        "-Xmx128m",
                        "-XX:+AlwaysPreTouch",
                        "-Xbatch",
                        "--add-modules=jdk.incubator.vector",
                        "-Ddev.arraylike.kernel.eager=true",
                        "-cp",
                        System.getProperty("java.class.path"),
                        Sweep.class.getName(),
                        type,
                        storage.name(),
                        only.pattern())
                .redirectErrorStream(true)
                .start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        if (process.waitFor() != 0) {
            throw new IOException(type + " " + storage + " failed: " + output);
        }
        return output.lines()
                .map(line -> line.split("\t", -1))
                .filter(cells -> cells.length == 3)
                .map(cells -> new Result(cells[0], Double.parseDouble(cells[1]), Double.parseDouble(cells[2])))
                .toList();
    }

    /// One fork. Takes the type, the storage and the filter.
    public static void main(String[] args) {
        for (Contest contest : selected(args[0], Storage.valueOf(args[1]), Pattern.compile(args[2]))) {
            double[] nanos = contest.measure(TARGET);
            System.out.println(args[0] + " " + args[1] + " " + contest.name() + "\t" + nanos[0] + "\t" + nanos[1]);
        }
    }

    private static List<Contest> selected(String type, Storage storage, Pattern only) {
        return contests(type, storage).stream()
                .filter(contest -> only.matcher(type + " " + storage + " " + contest.name())
                        .find())
                .toList();
    }

    static List<Contest> contests(String type, Storage storage) {
        return switch (type) {
            case "byte" -> ByteSweep.contests(storage);
            case "int" -> IntSweep.contests(storage);
            case "long" -> LongSweep.contests(storage);
            case "float" -> FloatSweep.contests(storage);
            case "double" -> DoubleSweep.contests(storage);
            case "short" -> ShortSweep.contests(storage);
            case "char" -> CharSweep.contests(storage);
            case "boolean" -> storage == Storage.OWNER ? Others.booleans() : List.of();
            default -> storage == Storage.OWNER ? Others.references() : List.of();
        };
    }
}

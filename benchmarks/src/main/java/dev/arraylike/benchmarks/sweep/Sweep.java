package dev.arraylike.benchmarks.sweep;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/// Runs every contest for each element type and storage, and prints the worst first.
///
/// JMH would take hours over so many rows. Each type and storage gets a JVM of its own instead, so that every call
/// sees one class, as in a program's hot loop.
public final class Sweep {
    /// Where an array lies, and how a loop is compiled, differ between JVMs.
    private static final int FORKS = 2;

    private static final List<String> TYPES =
            List.of("byte", "int", "long", "float", "double", "short", "char", "boolean", "Object");

    private Sweep() {}

    /// Writes `sweep.md` to `folder`. `only` selects rows by their names, such as `double OFF_HEAP_SLICE sum`.
    public static void run(Path folder, Pattern only) throws IOException, InterruptedException {
        Map<String, Result> rows = new HashMap<>();
        for (String type : TYPES) {
            for (Storage storage : Storage.values()) {
                if (!selected(type, storage, only).isEmpty()) {
                    for (int fork = 0; fork < FORKS; fork++) {
                        fork(type, storage, only).forEach(result -> rows.merge(result.row(), result, Result::fastest));
                    }
                }
            }
        }
        List<Result> results = rows.values().stream()
                .sorted(Comparator.comparingDouble(Result::ratio).reversed())
                .toList();
        StringBuilder table = new StringBuilder(
                "| Row | Ours, ns | Plain, ns | Time | Time beside plain code with the same handicap |\n|---|--:|--:|--:|---|\n");
        results.forEach(result -> table.append(result.markdown()));
        table.append("%n%d of %d rows are above %s, and %d of those have no cause shown.%n"
                .formatted(
                        results.stream().filter(Result::misses).count(),
                        results.size(),
                        Result.TARGET,
                        results.stream().filter(Result::isUnexplained).count()));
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
                .filter(cells -> cells.length == 5)
                .map(Result::of)
                .toList();
    }

    /// One fork. Takes the type, the storage and the filter.
    public static void main(String[] args) {
        for (Contest contest : selected(args[0], Storage.valueOf(args[1]), Pattern.compile(args[2]))) {
            System.out.println(contest.measure(args[0] + " " + args[1] + " " + contest.name())
                    .line());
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

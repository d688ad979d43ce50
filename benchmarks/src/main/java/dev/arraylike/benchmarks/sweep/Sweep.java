package dev.arraylike.benchmarks.sweep;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/// Looks for cliffs: it runs every contest for each element type and storage, and prints the rows that take more than
/// twice the time of the plain code.
///
/// JMH would take hours over so many rows. Each type and storage gets a JVM of its own instead, so that every call
/// sees one class, as in a program's hot loop.
public final class Sweep {
    /// A JVM runs all its rows this many times over, and keeps the best time of each. The JIT works in the
    /// background, and has compiled a row by the time its turn comes again.
    private static final int ROUNDS = 5;

    private static final double CLIFF = 2;

    private static final List<String> TYPES =
            List.of("byte", "int", "long", "float", "double", "short", "char", "boolean", "Object");

    private Sweep() {}

    /// Writes every row to `sweep.md` in `folder`. `only` selects rows by their names, such as `double SLICE sum`.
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
        String means = mean("On the heap", results.stream().filter(result -> !result.isOffHeap()))
                + mean("Off the heap", results.stream().filter(Result::isOffHeap));
        Files.writeString(folder.resolve("sweep.md"), table(results.stream()) + means);
        System.out.println(table(results.stream().filter(result -> result.ratio() > CLIFF)) + means);
    }

    private static String table(Stream<Result> results) {
        return "| Row | Ours, ns | Plain, ns | Time |\n|---|--:|--:|--:|\n"
                + results.map(Result::markdown).collect(Collectors.joining());
    }

    private static String mean(String where, Stream<Result> results) {
        OptionalDouble logs =
                results.mapToDouble(result -> Math.log(result.ratio())).average();
        return logs.isEmpty()
                ? ""
                : String.format(
                        Locale.ROOT, "%n%s, the geometric mean is %.2f.%n", where, Math.exp(logs.getAsDouble()));
    }

    private static List<Result> fork(String type, Storage storage, Pattern only)
            throws IOException, InterruptedException {
        Process process = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Xms128m",
                        "-Xmx128m",
                        "-XX:+AlwaysPreTouch",
                        "--add-modules=jdk.incubator.vector",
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
                .map(Result::of)
                .toList();
    }

    /// One fork. Takes the type, the storage and the filter.
    public static void main(String[] args) {
        List<Contest> contests = selected(args[0], Storage.valueOf(args[1]), Pattern.compile(args[2]));
        Map<String, Result> rows = new HashMap<>();
        for (int round = 0; round < ROUNDS; round++) {
            for (Contest contest : contests) {
                Result result = contest.measure(args[0] + " " + args[1] + " " + contest.name());
                rows.merge(result.row(), result, Result::fastest);
            }
        }
        rows.values().forEach(result -> System.out.println(result.line()));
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

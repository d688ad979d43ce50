package dev.arraylike.codegen.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/// The warnings for copies that compile, and mean something else than their prototype.
class DriftTest {
    private static final String IMPORTS =
            "import dev.arraylike.*; import dev.arraylike.annotation.*; import java.util.*; ";

    @TempDir
    Path folder;

    /// `members` are on line 3.
    private Compilation prototype(String from, String to, String members) {
        String name = Character.toUpperCase(from.charAt(0)) + from.substring(1) + "Sample";
        return new Compilation(folder)
                .options("-Xlint:-cast,-lossy-conversions,-processing")
                .source(
                        name,
                        IMPORTS
                                + "\n@Specialize(from = %s.class, to = {%s.class}) class %s {\n%s\n}"
                                        .formatted(from, to.replace(" ", ".class, "), name, members));
    }

    private static List<String> warnings(Compilation compilation) {
        return compilation.diagnostics().stream()
                .filter(message -> !message.contains("-Werror"))
                .toList();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            double | int   | MIN_VALUE changes     | boolean tiny(double x) { return Math.abs(x) <= Double.MIN_VALUE; }
            int    | float | MIN_VALUE changes     | int highest = Integer.MIN_VALUE;
            double | int   | nextDouble is renamed | boolean rare(Random source) { return source.nextDouble() < 0.1; }
            double | long  | nextDouble is renamed | double draw() { return java.util.concurrent.ThreadLocalRandom.current().nextDouble(); }
            double | int   | nextDouble is renamed | DoubleBox noise() { var r = new SplittableRandom(); return DoubleBox.fromFn(3, i -> r.nextDouble()); }
            int    | float | nextInt is renamed    | int draw(java.util.random.RandomGenerator g) { return g.nextInt(); }
            double | int   | division drops        | boolean most() { return (double) 9 / 10 > 0.75; }
            double | int   | division drops        | static @Keep double mean(double... xs) { double sum = 0; for (double x : xs) sum += x; return sum / xs.length; }
            double | int   | division drops        | double low, high; int bin(double x, int bins) { return (int) ((x - low) / (this.high - low) * bins); }
            double | int   | division drops        | double bisect(double[] ends) { return (ends[0] + ends[1]) / 2; }
            double | int   | division drops        | void halve(DoubleVec v) { v.replaceAll(x -> x / 2); }
            double | int   | division drops        | boolean above(DoubleVec v) { return v.sum() / v.len() > 0.5; }
            double | int   | division drops        | double ratio(List<Double> xs) { return Math.abs(xs.get(0)) / xs.size(); }
            double | int   | division drops        | double total() { return 1; } double share(int n) { double t = total(); t /= n; return t; }
            long   | float | division keeps        | long half(long x) { return x / 2; }
            double | int   | += drops              | double m; void add(double x) { m += 0.5 * (x - m); }
            double | long  | *= drops              | void decay(double[] xs) { xs[0] *= 1e-3; }
            double | int   | cast drops            | double norm(double x) { return (double) Math.sqrt(x); }
            double | int   | another overload      | void drop(List<Double> list, double v) { list.remove(v); }
            int    | long  | another overload      | void drop(ArrayList<String> list, int i) { list.remove(i); }
            double | long  | overload for float    | @Keep long nearest; void set(double x) { nearest = Math.round(x); }
            double | int   | another box           | boolean hasZero(Set<Double> seen) { return seen.contains(0.0); }
            double | short | another box           | boolean has(Set<Double> seen, double a) { return seen.contains(a + a); }
            double | int   | %.2f throws           | String show(double x) { return String.format("%s %.2f", "at", x); }
            long   | float | %d throws             | String show(long x) { return "%d".formatted(x); }
            """)
    void warnsAtThePrototypesLine(String from, String to, String words, String members) {
        assertThat(warnings(prototype(from, to, members)))
                .singleElement()
                .asString()
                .contains(
                        "Sample.java:3: @Specialize: on line 3 of the " + to + " copy",
                        words,
                        "@SuppressWarnings(\"specialize\")");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "@Wide double sum(double[] xs) { @Wide double sum = 0; for (double x : xs) sum += x * x; return sum; }",
                "boolean inside(double x) { return x < 0.5 && x > -Double.MAX_VALUE; }",
                "int count(int bytes) { return bytes / Double.BYTES; }",
                "void up(double[] heap, int i) { while (i > 0 && heap[(i - 1) / 2] > heap[i]) { i = (i - 1) / 2; } }",
                "int find(DoubleVec v, double key) { int lo = 0, hi = v.len(); while (lo < hi) { int mid = (lo + hi) / 2; if (v.get(mid) < key) lo = mid + 1; else hi = mid; } return lo; }",
                "static @Keep double mean(DoubleVec v) { return (@Keep double) v.sum() / v.len(); }",
                "boolean above(DoubleVec v) { return v.mean() / 2 > 1 && v.get(0) / 2.0 > 1; }",
                "@Keep double m; void add(double x) { m += 0.5 * (x - m); }",
                "double add(double a, double b) { return (double) (a + b); }",
                "double next(PrimitiveIterator.OfDouble i, Scanner s, Random r) { return i.nextDouble() + s.nextDouble() + r.nextDouble(9); }",
                "void drop(List<Double> l, Set<Double> s, double v) { l.remove(Double.valueOf(v)); l.remove(0); s.remove(v); l.add(v); }",
                "String show(double x) { return new StringBuilder().append(x) + String.format(\"%s %d\", x, 1); }",
                "@Only({float.class, double.class}) double half(double x) { return x / 2; }",
                "@SuppressWarnings({\"cast\", \"specialize\"}) double half(double x) { return x / 2; }",
                "void run(double x) { @SuppressWarnings(\"specialize\") double half = x / 2; }"
            })
    void ordinaryCodeGetsNone(String members) {
        prototype("double", "int long float", members).succeeds();
    }

    @Test
    void oneWarningNamesEveryCopyAndASuppressionEndsWithItsDeclaration() {
        assertThat(warnings(prototype("double", "int long float", """
                        @SuppressWarnings("specialize") double half(double x) { return x / 2; }
                        double third(double x) {
                            return x / 3;
                        }""")))
                .singleElement()
                .asString()
                .startsWith(
                        "DoubleSample.java:5: @Specialize: on line 5 of the int and long copies, this division drops");
    }

    @Test
    void aKotlinStubIsRefused() {
        new Compilation(folder)
                .options("-Xlint:-processing")
                .source("Metadata", "package kotlin; public @interface Metadata {}")
                .source(
                        "IntTwice",
                        IMPORTS
                                + "@kotlin.Metadata @Specialize(from = int.class) class IntTwice { int twice(int x) { return 0; } }")
                .failsAt("IntTwice.java:1", "is written in Kotlin", "write the prototype in Java");
    }
}

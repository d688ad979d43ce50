package dev.arraylike.check;

import static org.assertj.core.api.Assertions.assertThat;

import dev.arraylike.IntVec;
import dev.arraylike.codegen.ArrayLikeProcessor;
import java.io.File;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class RobustnessTest {
    private static final String MISTAKE = "v.move(); v.len();";

    @TempDir
    Path folder;

    @Test
    void findsAMistakeInEveryKindOfBody() {
        String code = """
                static IntVec v() { return new IntVec(); }
                sealed interface Shape { default void m(IntVec v) { $ } }
                record Point(int x, IntVec v) implements Shape { Point { $ } }
                enum Kind implements Shape { A { void m2(IntVec v) { $ } }; static { IntVec v = v(); $ } }
                class Early { Early(IntVec v) { $ super(); } }
                Consumer<IntVec> field = v -> { $ };
                void patterns(Shape shape) {
                    switch (shape) {
                        case Point(int x, IntVec v) when x > 0 -> { $ }
                        case Point(_, var _), Kind _ -> {}
                        case null -> {}
                    }
                }
                void legacy(int n, IntVec v) { switch (n) { case 1: n++; case 2, 3: $ break; default: } }
                <T extends IntVec> void generic(T v) { synchronized (v) { assert v != null : "none"; do { $ } while (false); } }
                void local() { record Local() { void m(IntVec v) { $ } } int[] _ = {1}; }
                void main() { for (var _ : new int[][] {{1}}) { try (var _ = IntArc.copyOf(v())) { IntVec v = v(); $ } } }
                """;
        assertThat(Javac.check(code.replace("$", MISTAKE)))
                .hasSize((int) code.chars().filter(c -> c == '$').count())
                .allMatch(message -> message.contains("error: [ownership] 'v' was moved"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "missing();",
                "Missing m = v.nothing(1);",
                "int n = \"text\";",
                "break;",
                "continue nowhere;",
                "for (int x : 5) {}",
                "try (v) {}",
                "v.each(() -> 1);",
                "new Missing() { void m() {} };",
                "int = ;"
            })
    void staysSilentOnBrokenSource(String broken) {
        assertThat(Javac.check("class Sample { void m(IntVec v) { %s %s } }".formatted(MISTAKE, broken)))
                .isNotEmpty()
                .noneMatch(message -> message.contains("[ownership]"));
    }

    @Test
    void aFailureInsideIsOneWarning() {
        Javac javac = new Javac("class A {} class B {}");
        javac.task.addTaskListener(new Checker(javac.task, List.of(), (_, _, _) -> {
            throw new IllegalStateException("a bug");
        }));
        assertThat(javac.analyse())
                .singleElement()
                .asString()
                .startsWith("1: warning: [ownership] The checker failed")
                .contains("a bug");
    }

    @Test
    void anUnknownOptionIsRefused() {
        assertThat(new Javac("class A {} class B {}", "-Xplugin:ArrayLike perhaps").analyse())
                .singleElement()
                .hasToString("1: error: [ownership] ArrayLike has no option 'perhaps'. Its only option is 'maybe'.");
    }

    static Stream<Arguments> largeBodies() {
        return Stream.of(
                Arguments.argumentSet(
                        "borrows in turn", repeat(1700, "IntSlice s# = v.asSlice(); s#.len(); v.push(#);")),
                Arguments.argumentSet(
                        "borrows at once", repeat(2500, "IntSlice s# = v.asSlice();") + repeat(2500, "s#.len();")),
                Arguments.argumentSet("aliases", repeat(2500, "IntVec v# = v;") + repeat(2500, "v#.push(1);")),
                Arguments.argumentSet("branches", repeat(2500, "if (c) v = v.move(); else v.push(#);")),
                Arguments.argumentSet(
                        "loops",
                        repeat(20, "while (c) { IntSlice s# = v.asSlice(); s#.len(); v = v.move();") + "}".repeat(20)),
                Arguments.argumentSet(
                        "cleanups", repeat(20, "try { if (c) return; v.pop();") + "} finally { v.pop(); }".repeat(20)));
    }

    @ParameterizedTest
    @MethodSource("largeBodies")
    void checksALargeMethodToItsEnd(String body) {
        assertThat(Javac.check("class Sample { void m(IntVec v, boolean c) { %s\n%s } }".formatted(body, MISTAKE)))
                .singleElement()
                .asString()
                .startsWith("2: error: [ownership] 'v' was moved");
    }

    static Stream<Arguments> largeClasses() {
        return Stream.of(
                Arguments.argumentSet(
                        "recursion", "void a(IntVec v) { v.push(1); b(v); } void b(IntVec v) { a(v); b(v); }"),
                Arguments.argumentSet(
                        "a chain of helpers",
                        IntStream.range(0, 2000)
                                .mapToObj(i -> "void m%d(IntVec v) { v.push(1); m%d(v); m%2$d(v); }"
                                        .formatted(i, (i + 1) % 2000))
                                .collect(Collectors.joining())),
                Arguments.argumentSet(
                        "many fields",
                        repeat(600, "final IntVec f# = new IntVec();")
                                + "void all() { %s } void twice() { all(); all(); }"
                                        .formatted(repeat(600, "f#.push(1);"))),
                Arguments.argumentSet(
                        "a tree of fields",
                        repeat(12, "final Sample c# = null;")
                                + "final IntVec f = null; void walk(Sample n) { while (n != null) { %s } }"
                                        .formatted(repeat(12, "n.c#.f.push(1); n.c#.walk(n); n = n.c#;"))));
    }

    @ParameterizedTest
    @MethodSource("largeClasses")
    void checksALargeClassToItsEnd(String members) {
        assertThat(Javac.check("class Sample { %s\nvoid last(IntVec v) { %s } }".formatted(members, MISTAKE)))
                .singleElement()
                .asString()
                .startsWith("2: error: [ownership] 'v' was moved");
    }

    @Test
    void aMistakeInAPrototypeIsReportedOnce() throws Exception {
        Path source = Files.writeString(folder.resolve("DoubleOps.java"), """
                package app;
                import dev.arraylike.DoubleVec;
                @dev.arraylike.annotation.Specialize class DoubleOps {
                    int len(DoubleVec v) { %s return 0; }
                }
                """.formatted(MISTAKE));
        String tools = path(OwnershipPlugin.class, ArrayLikeProcessor.class);
        assertThat(javac("-cp", Javac.locationOf(IntVec.class), "-processorpath", tools, source.toString()))
                .contains("DoubleOps.java:4: error: [ownership] 'v' was moved")
                .contains("1 error");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void runsInPlainJavacBesideTheProcessor(boolean modular) throws Exception {
        Path source = Files.writeString(folder.resolve("Orders.java"), """
                package app;
                @dev.arraylike.annotation.Columns record Order(int id) {}
                class Orders {
                    int first(OrderVec orders) {
                        var ids = orders.idColumn();
                        orders.push(7);
                        return ids.first();
                    }
                }
                """);
        Path descriptor =
                Files.writeString(folder.resolve("module-info.java"), "module app { requires dev.arraylike; }");
        String core = Javac.locationOf(IntVec.class);
        String tools = path(OwnershipPlugin.class, ArrayLikeProcessor.class);
        String output = modular
                ? javac("-p", core, "--processor-module-path", tools, descriptor.toString(), source.toString())
                : javac("-cp", core, "-processorpath", tools, source.toString());
        assertThat(output)
                .contains(
                        "Orders.java:7: error: [ownership] 'ids' borrows from 'orders' on line 5, and orders.push(...) on line 6")
                .contains("1 error");
    }

    @Test
    void runsBesideLombok() throws Exception {
        Path source = Files.writeString(folder.resolve("Bean.java"), """
                import dev.arraylike.*;
                @lombok.Data @lombok.Builder class Bean {
                    @lombok.NonNull private IntVec values;
                    @lombok.Synchronized int len() {
                        lombok.val taken = getValues();
                        taken.move();
                        return taken.len();
                    }
                }
                """);
        String tools = path(OwnershipPlugin.class, lombok.Data.class);
        assertThat(javac("-cp", Javac.CLASS_PATH, "-processorpath", tools, source.toString()))
                .contains("Bean.java:7: error: [ownership] 'taken' was moved by taken.move() on line 6.")
                .contains("1 error");
    }

    private String javac(String... arguments) throws Exception {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "javac").toString(),
                "-J-XX:TieredStopAtLevel=1",
                "-d",
                folder.toString()));
        command.addAll(List.of(arguments));
        Process javac = new ProcessBuilder(command).redirectErrorStream(true).start();
        String output = new String(javac.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(javac.waitFor()).as(output).isEqualTo(1);
        return output;
    }

    private static String path(Class<?>... types) {
        return Stream.of(types).map(Javac::locationOf).collect(Collectors.joining(File.pathSeparator));
    }

    private static String repeat(int times, String statements) {
        return IntStream.range(0, times)
                .mapToObj(i -> statements.replace("#", "" + i))
                .collect(Collectors.joining(" "));
    }
}

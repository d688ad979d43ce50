package dev.arraylike.codegen.tests;

import static org.assertj.core.api.Assertions.assertThat;

import dev.arraylike.CharOffHeapVec;
import dev.arraylike.codegen.ArrayLikeProcessor;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/// The names in a copy that belong to other code, and generated classes that depend on each other.
class NamesTest {
    private static final String IMPORTS =
            "import dev.arraylike.*; import dev.arraylike.annotation.*; import dev.arraylike.io.*; import java.util.*; ";
    private static final String KEEPER = "package p; " + IMPORTS + """
            @Specialize(to = int.class) public class DoubleUtil {
                @Keep public static final double DOUBLE_HALF = 0.5;
                @Keep public static double asDouble(int n) { return n + 0.5; }
                @Keep public double nextDouble() { return 0.25; }
                public static double firstDouble() { return 7; }
            }""";
    private static final String CALLER = "package p; import static p.DoubleUtil.asDouble; " + IMPORTS + """
            @Specialize(to = int.class) public class DoubleUser extends DoubleUtil {
                public static Object run() {
                    return List.of(DoubleUtil.asDouble(1), asDouble(2), DoubleUtil.DOUBLE_HALF, new DoubleUtil().nextDouble(),
                            DoubleUtil.firstDouble(), new Random().nextDouble(1) < 1);
                }
                Object inherited() { return nextDouble(); }
            }""";

    @TempDir
    Path folder;

    private Compilation compilation() {
        return new Compilation(folder).options("-Xlint:-processing,-auxiliaryclass");
    }

    @Test
    void everyLongMethodOfTheLibraryKeepsItsName() {
        String calls = Stream.of(CharOffHeapVec.class.getMethods())
                .filter(method -> method.getName().matches("long[A-Z].*|.*Long"))
                .map(method -> "v.%s(%s);"
                        .formatted(
                                method.getName(),
                                Stream.of(method.getParameterTypes())
                                        .map(type -> type.isPrimitive() ? "x" : "null")
                                        .collect(Collectors.joining(", "))))
                .collect(Collectors.joining("\n"));
        assertThat(calls).contains("longLen", "indexOfLong");
        compilation().source("LongCalls", IMPORTS + """
                @Specialize(from = long.class, to = {int.class, float.class}) class LongCalls {
                    void call(LongOffHeapVec v, long x, ByteReader reader, List<LongVec> all) {
                        %s
                        reader.remainingLong();
                        all.forEach(each -> each.longLen());
                        all.forEach(LongVec::longLen);
                    }
                }""".formatted(calls)).succeeds();
    }

    @Test
    void aMethodOfThePrototypesOwnIsStillRenamed() {
        Compilation done = compilation().source("LongOwn", IMPORTS + """
                @Specialize(from = long.class, to = int.class) public class LongOwn {
                    static long longLen() { return 4; }
                    public static Object run() { return longLen() + LongOwn.longLen() + LongVec.of(1).longLen(); }
                }""").succeeds();
        assertThat(done.generated("IntOwn")).contains("static int intLen()");
        assertThat(done.run("IntOwn")).isEqualTo(9L);
    }

    @Test
    void theByteClassesStayInABytePrototype() {
        compilation().source("ByteSource", IMPORTS + """
                @Specialize(from = byte.class, to = int.class) class ByteSource {
                    byte next(ByteReader reader) { return reader.readByte(); }
                }""").succeeds();
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void whatAnotherPrototypeKeepsStays(boolean compiledEarlier) {
        Compilation compilation = compilation().source("DoubleUtil", KEEPER);
        if (compiledEarlier) {
            compilation.succeeds();
            compilation = compilation();
        }
        assertThat(compilation.source("DoubleUser", CALLER).succeeds().run("p.IntUser"))
                .hasToString("[1.5, 2.5, 0.5, 0.25, 7, true]");
    }

    @ParameterizedTest
    @CsvSource({"Float, '[2.0, 1.5, 2.0, 1.0, 3.0]'", "Short, '[2, 1.5, 2, 1, 3]'", "Long, '[2, 1.5, 2, 1, 3]'"})
    void streamsUseTheTypeThatCarriesTheCopys(String word, String expected) {
        assertThat(compilation().source("DoubleFlow", IMPORTS + """
                @Specialize(to = {float.class, short.class, long.class}) public class DoubleFlow {
                    public static Object run() {
                        double one = 1, two = 2;
                        List<Double> list = List.of(one, two);
                        double max = list.stream().mapToDouble(x -> x).max().getAsDouble();
                        OptionalDouble min = DoubleVec.of(one, two).stream().min();
                        java.util.function.DoubleSupplier second = () -> two;
                        DoubleSummaryStatistics all = list.stream().mapToDouble(Double::doubleValue).summaryStatistics();
                        return List.of(max, list.stream().mapToDouble(x -> x).average().getAsDouble(), second.getAsDouble(),
                                min.getAsDouble(), all.getSum());
                    }
                }""").succeeds().run(word + "Flow"))
                .hasToString(expected);
    }

    @Test
    void aGeneratorOnAPrototypeFollowsItsType() {
        assertThat(compilation()
                        .source("DoubleShapes", IMPORTS + """
                @Specialize(to = float.class)
                @FixedArray(name = "Double3", element = double.class, length = 3)
                @SmallVec(name = "FewDouble", element = double.class, inline = 3)
                public class DoubleShapes {
                    public static Object run() { return List.of(new Double3().getClass(), new FewDouble().getClass(), "Double3"); }
                }""")
                        .succeeds()
                        .run("FloatShapes"))
                .hasToString("[class Float3, class FewFloat, Double3]");
    }

    @Test
    void aGeneratedNameWithoutTheTypesWordIsRefused() {
        compilation()
                .source("DoubleShapes", IMPORTS + """
                @Specialize(to = float.class) @FixedArray(name = "Point", element = double.class, length = 3) class DoubleShapes {}""")
                .failsAt("FloatShapes.java:1", "put the prototype's type in the name");
    }

    @Test
    void recordsMayHoldEachOthersVec() {
        assertThat(compilation()
                        .source("Team", "package a; import b.PlayerVec; " + IMPORTS + """
                        @Columns public record Team(int id, PlayerVec players) {
                            public static Object run() { TeamVec teams = new TeamVec(); teams.push(1, new PlayerVec()); return teams; }
                        }""")
                        .source(
                                "Player",
                                "package b; import a.TeamVec; " + IMPORTS
                                        + "@Columns public record Player(int id, List<TeamVec> past) {}")
                        .succeeds()
                        .run("a.Team"))
                .hasToString("[Team[id=1, players=[]]]");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aSetterRunsLomboksNullCheck(boolean lombokFirst) throws Exception {
        String ours = ArrayLikeProcessor.class.getName();
        String theirs = "lombok.launch.AnnotationProcessorHider$AnnotationProcessor";
        Path source = Files.writeString(folder.resolve("Row.java"), IMPORTS + """
                @Columns public record Row(int id, @lombok.NonNull String name) {
                    public static Object run() {
                        RowVec rows = new RowVec();
                        rows.push(1, "kept");
                        try { rows.setName(0, null); } catch (NullPointerException refused) { return rows.get(0).name(); }
                        return "accepted";
                    }
                }""");
        Process javac = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "javac").toString(),
                        "-J-XX:TieredStopAtLevel=1",
                        "-cp",
                        System.getProperty("java.class.path"),
                        "-processor",
                        lombokFirst ? theirs + "," + ours : ours + "," + theirs,
                        "-d",
                        folder.resolve("classes").toString(),
                        source.toString())
                .redirectErrorStream(true)
                .start();
        String output = new String(javac.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(javac.waitFor()).as(output).isZero();
        assertThat(compilation().run("Row")).isEqualTo("kept");
    }
}

package dev.arraylike.codegen.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SpecializeTest {
    private static final String HEAD = "package p; import dev.arraylike.*; import dev.arraylike.annotation.*; ";

    @TempDir
    Path folder;

    /// Compiles `members` in a prototype for `int`, and returns the members of the result.
    private String forInt(String imports, String members) {
        String source = HEAD + imports + "\n@Specialize(from = double.class, to = int.class) class DoubleIt {\n"
                + members + "}\n";
        String generated =
                new Compilation(folder).source("DoubleIt", source).succeeds().generated("p.IntIt");
        assertThat(generated.lines().count()).isEqualTo(source.lines().count());
        return generated.substring(generated.indexOf("class IntIt {\n") + 14, generated.length() - 2);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void theDesignsExampleRuns(boolean modular) {
        Compilation compilation =
                new Compilation(folder).source("DoublePeak", HEAD + """
                        @Specialize(from = double.class, to = {float.class, int.class, long.class, byte.class})
                        public final class DoublePeak {
                            private final DoubleArrayView samples;
                            private double highest;
                            private @Keep double weight = 0.5;
                            public DoublePeak(DoubleArrayView samples) { this.samples = samples; highest = samples.max(); }
                            @Wide double total() { return samples.sum(); }
                            Object weighted() { return weight * highest; }
                            @Only({float.class, double.class}) boolean hasNaN() { return samples.contains(Double.NaN); }
                        }""").source("Main", HEAD + """
                        public class Main { public static Object run() {
                            IntPeak ints = new IntPeak(IntVec.of(Integer.MAX_VALUE, 3));
                            return java.util.List.of(ints.total(), new BytePeak(ByteBox.of((byte) 3)).weighted(),
                                new FloatPeak(FloatBox.of(Float.NaN)).hasNaN());
                        } }""");
        (modular ? compilation.modular() : compilation).succeeds();
        assertThat(compilation.run("p.Main")).isEqualTo(List.of(2147483650L, 1.5, true));
        assertThat(compilation.generated("p.IntPeak")).doesNotContain("hasNaN", "@Keep", "@Wide", "@Specialize");
    }

    @Test
    void rewritesTokensNotSubstrings() {
        assertThat(forInt("import java.lang.foreign.ValueLayout;", """
                double doubled, redouble, aDouble, doubleValue, DOUBLE_MAX, REDOUBLED, toHTMLDouble2, doubles;
                Double boxed = Double.parseDouble("double" + '"' + "Double\\" double" + '\\'');
                ValueLayout.OfDouble layout = ValueLayout.JAVA_DOUBLE;
                String block = \"""
                    double \\\""" " Double // @Only(float.class)
                    \""";
                d\\u006fuble escaped = new java.util.Random().nextDouble(9);
                Class<?> type = double[].class;
                """)).isEqualTo("""
                int doubled, redouble, aInt, intValue, INT_MAX, REDOUBLED, toHTMLInt2, doubles;
                Integer boxed = Integer.parseInt("double" + '"' + "Double\\" double" + '\\'');
                ValueLayout.OfInt layout = ValueLayout.JAVA_INT;
                String block = \"""
                    double \\\""" " Double // @Only(float.class)
                    \""";
                int escaped = new java.util.Random().nextInt(9);
                Class<?> type = int[].class;
                """);
    }

    @Test
    void codeInCommentsFollowsAndProseStays() {
        assertThat(forInt("", """
                /** Double it: a {@code double} in a {@link DoubleVec#get}, or <code>Double</code>. {@code "double"} */
                double x; // Double-check DoubleVec, Double.compare and double[]; double the size.
                /// A `double` of [Double], as in [the Double docs](double.html).
                double y;
                """)).isEqualTo("""
                /** Double it: a {@code int} in a {@link IntVec#get}, or <code>Integer</code>. {@code "double"} */
                int x; // Double-check IntVec, Integer.compare and int[]; double the size.
                /// A `int` of [Integer], as in [the Double docs](double.html).
                int y;
                """);
    }

    @Test
    void keepExemptsWhatItMarks() {
        assertThat(forInt("import java.util.*;", """
                @Keep double[] weights = new double[2], more = {Double.NaN};
                @Keep DoubleVec doubleLog = new DoubleVec();
                Map<@Keep Double, Double> map = new HashMap<@Keep Double, Double>();
                @Keep static double half(double x) { return x / 2; }
                public @Keep double mean(double[] x, @Keep double w, double y) { return (@Keep double) x.length * w * y; }
                @Keep record DoublePair(double a) {}
                double use(Object o) {
                    this.doubleLog.push(half(new DoublePair(1).a()));
                    for (@Keep double w : weights) { double x = 1; doubleLog.push(w * x); }
                    DoubleVec vec = new DoubleVec();
                    return o instanceof @Keep Double d && d.isNaN() ? Double.MAX_VALUE : vec.last();
                }
                double @Keep [] last;
                """)).isEqualTo("""
                double[] weights = new double[2], more = {Double.NaN};
                DoubleVec doubleLog = new DoubleVec();
                Map<Double, Integer> map = new HashMap<Double, Integer>();
                static double half(double x) { return x / 2; }
                public double mean(int[] x, double w, int y) { return (double) x.length * w * y; }
                record DoublePair(double a) {}
                int use(Object o) {
                    this.doubleLog.push(half(new DoublePair(1).a()));
                    for (double w : weights) { int x = 1; doubleLog.push(w * x); }
                    IntVec vec = new IntVec();
                    return o instanceof Double d && d.isNaN() ? Integer.MAX_VALUE : vec.last();
                }
                double [] last;
                """);
    }

    @Test
    void wideIsLongForIntegralTypes() {
        assertThat(forInt("", """
                @Wide DoubleVec sums = new DoubleVec();
                java.util.List<@Wide Double> boxed;
                @Wide double add(@Wide double total, double x) { @Wide double first = Double.valueOf(x); return total + first; }
                """)).isEqualTo("""
                LongVec sums = new LongVec();
                java.util.List<Long> boxed;
                long add(long total, int x) { long first = Integer.valueOf(x); return total + first; }
                """);
    }

    @Test
    void onlyDropsAnyKindOfMemberWithItsCommentAndImports() {
        assertThat(forInt("import static java.lang.Double.isNaN;", """
                /** Gone. */
                @SuppressWarnings({"unused"}) @Only(float.class) boolean bad(double x) { return isNaN(x); }
                @Only(float.class) Runnable task = () -> { int[] x = {1}; };
                @Only(float.class) DoubleIt(char unused) {}
                private @Only(float.class) static class Inner {}
                @Only(int.class) double stays;
                enum Mode { A, @Only(float.class) B, C }
                """).replaceAll("\n+", "\n"))
                .isEqualTo("\nint stays;\nenum Mode { A, C }\n");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "import java.util.function.DoubleConsumer; import java.util.function.IntToDoubleFunction; import java.util.List;"
                        + " import java.util.PrimitiveIterator; import java.util.stream.DoubleStream; import static java.lang.Double.compare;",
                "import java.util.function.*; import java.util.*; import java.util.stream.*; import static java.lang.Double.*;",
                "import module java.base; import static java.lang.Double.compare;"
            })
    void importsFollowEveryTypeToItsFunctionalInterfaces(String imports) {
        Compilation compilation = new Compilation(folder)
                .source("DoubleUse", HEAD + imports + """
                        @Specialize(to = {boolean.class, byte.class, short.class, char.class, int.class, long.class, float.class})
                        interface DoubleUse<T> {
                            sealed interface Shape permits DoubleDot {}
                            record DoubleDot(double x, double... rest) implements Shape {}
                            @Keep DoubleConsumer KEPT = x -> List.of(Double.isNaN(x));
                            static DoubleVec use(DoubleConsumer action, IntToDoubleFunction generator) {
                                DoubleVec vec = DoubleVec.fromFn(2, generator);
                                vec.each(action);
                                PrimitiveIterator.OfDouble it = vec.iterator();
                                java.util.function.DoubleSupplier next = it::nextDouble;
                                java.util.function.IntFunction<double[]> arrays = double[]::new;
                                vec.sort((a, b) -> compare(a, (double) (Object) b));
                                vec.extend(DoubleBox.of(generator.applyAsDouble(0), next.getAsDouble(), arrays.apply(1)[0]));
                                DoubleStream stream = vec.stream();
                                return DoubleVec.fromStream(stream);
                            }
                        }""")
                .source(
                        "Main",
                        HEAD + "public class Main { public static Object run() {"
                                + " return BooleanUse.use(x -> {}, i -> i == 0) + \"\" + IntUse.use(x -> {}, i -> 5 - i); } }")
                .succeeds();
        assertThat(compilation.run("p.Main")).isEqualTo("[false, true, true, false, false][4, 5, 5, 4, 0]");
    }

    @Test
    void copiesOnlyTheAnnotatedTypeOfAFileInTheUnnamedPackage() {
        String generated = new Compilation(folder)
                .source("Both", """
                        class Before { double a; }
                        @dev.arraylike.annotation.Specialize(to = char.class)
                        record DoublePoint(double x, @dev.arraylike.annotation.Keep double y, @Keep double z) {}
                        @interface Keep {}
                        """)
                .options("-Xlint:-auxiliaryclass", "-Xlint:-processing")
                .succeeds()
                .generated("CharPoint");
        assertThat(generated).isEqualTo("""

                @dev.arraylike.annotation.Generated("DoublePoint")
                record CharPoint(char x, double y, @Keep char z) {}
                """);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "ISO-8859-1", "UTF-16"})
    void readsAnyEncodingAndCrlfAndKeepsLineNumbers(String encoding) {
        Compilation compilation = new Compilation(folder)
                .encoding(Charset.forName(encoding))
                .source("DoubleGrosse", (HEAD + """

                        @Specialize(
                            to = int.class)
                        public class DoubleGrosse {
                            public static Object run() {
                                double größeDouble = 1;
                                return "café " + größeDouble + " " + new Throwable().getStackTrace()[0].getLineNumber();
                            }
                        }""").replace("\n", "\r\n"))
                .succeeds();
        assertThat(compilation.run("p.IntGrosse")).isEqualTo("café 1 7");
        assertThat(compilation.generated("p.IntGrosse")).doesNotContain("\r");
    }

    @Test
    void rebuildsOverItsOwnOutputWithTheSameBytes() {
        Compilation compilation = new Compilation(folder)
                .source("DoubleIt", HEAD + "@Specialize(to = int.class) class DoubleIt {}")
                .options("-Xlint:-processing"); // javac notes that the earlier class is on the class path.
        String first = compilation.succeeds().generated("p.IntIt");
        assertThat(compilation.succeeds().generated("p.IntIt")).isEqualTo(first);
    }

    @Test
    void prototypesMayUseEachOtherAndWhatAnotherProcessorGenerates() {
        Compilation compilation = new Compilation(folder)
                .with(new LateClass("q.Late", "package q; public class Late { public static final int N = 4; }"))
                .source(
                        "DoubleA",
                        "package a; @dev.arraylike.annotation.Specialize(to = int.class) public class DoubleA {"
                                + " public static double twiceDouble(double x) { return x + x; } }")
                .source(
                        "DoubleB",
                        HEAD + "import static a.DoubleA.twiceDouble; import q.Late; @Specialize(to = int.class)"
                                + " public class DoubleB { public static Object run() { return twiceDouble(Late.N) + a.DoubleA.twiceDouble(1); } }")
                .succeeds();
        assertThat(compilation.run("p.IntB")).isEqualTo(10);
    }

    @Test
    void prototypeMayBeWrittenForAnotherType() {
        assertThat(new Compilation(folder)
                        .source(
                                "IntSum",
                                HEAD + "@Specialize(from = int.class, to = float.class)"
                                        + " class IntSum { Integer point; int printInterval; @Wide long total; }")
                        .succeeds()
                        .generated("p.FloatSum"))
                .contains("class FloatSum { Float point; float printInterval; float total; }");
    }

    @Test
    void wideWorksOnAnIntegralPrototypesOwnType() {
        Compilation compilation =
                new Compilation(folder).source("IntSum", HEAD + """
                        @Specialize(from = int.class, to = {short.class, double.class})
                        class IntSum { @Wide int own; @Wide long spelled; @Wide IntVec sums; }""").succeeds();
        assertThat(compilation.generated("p.ShortSum")).contains("long own; long spelled; LongVec sums;");
        assertThat(compilation.generated("p.DoubleSum")).contains("double own; double spelled; DoubleVec sums;");
    }

    @Test
    void keptNameLeavesAStaticImportOfThatName() {
        assertThat(forInt("import static java.lang.Math.max;", """
                @Keep double max;
                double of(double a, double b) { return max(a, b); }
                """))
                .contains("double max;", "int of(int a, int b) { return max(a, b); }");
    }

    @Test
    void commentImportsNoCopyThatWillNotExist() {
        Compilation compilation = new Compilation(folder)
                .source("DoubleStats", """
                        package a; @dev.arraylike.annotation.Specialize(to = float.class) public class DoubleStats {}""")
                .source("DoubleUser", HEAD + """
                        import a.DoubleStats;
                        /// See [DoubleStats].
                        @Specialize(to = {int.class, float.class})
                        class DoubleUser { @Only(double.class) DoubleStats stats; }""")
                .succeeds();
        assertThat(compilation.generated("p.IntUser")).doesNotContain("import a.");
        assertThat(compilation.generated("p.FloatUser")).contains("import a.FloatStats;");
    }
}

package dev.arraylike.codegen.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/// The four generators, in surroundings that could break the code that they write.
class GeneratorsTest {
    private static final String IMPORTS = "import dev.arraylike.annotation.*;\n";

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void everyTypeCompilesWithoutWarningsOrDocErrors(boolean modular) {
        Compilation compilation = new Compilation(folder).options("-Xdoclint:all,-missing");
        StringBuilder holder = new StringBuilder("package p; " + IMPORTS);
        for (String type : List.of("boolean", "byte", "short", "char", "int", "long", "float", "double")) {
            for (int size : new int[] {1, 17}) {
                holder.append("@FixedArray(name = \"F%1$s%2$d\", element = %1$s.class, length = %2$d)\n"
                        .formatted(type, size));
                holder.append("@SmallVec(name = \"S%1$s%2$d\", element = %1$s.class, inline = %2$d)\n"
                        .formatted(type, size == 1 ? 1 : 64));
            }
        }
        compilation
                .source("Holder", holder + "class Holder {}")
                .source(
                        "Row",
                        "package p; " + IMPORTS
                                + "@Columns(offHeap = true) @Detach public record Row(float x, char c) {}");
        if (modular) {
            compilation.modular().source("module-info", "module app { requires dev.arraylike; exports p; }");
        }
        assertThat(compilation.succeeds().generated("p.RowVec")).contains("public final class RowVec");
    }

    @Test
    void longFixedArrayIsNoMoreCodeThanAShortOne() {
        Compilation compilation =
                new Compilation(folder).source("Holder", IMPORTS + """
                        @FixedArray(name = "AAA", element = byte.class, length = 17)
                        @FixedArray(name = "BBB", element = byte.class, length = 1 << 20) class Holder {}""").succeeds();
        assertThat(compilation.generated("BBB").replace("BBB", "AAA").replace("1048576", "17"))
                .isEqualTo(compilation.generated("AAA"));
    }

    @Test
    void differentLengthsAreDifferentTypes() {
        new Compilation(folder).source("Holder", IMPORTS + """
                        @FixedArray(name = "Two", element = int.class, length = 2)
                        @FixedArray(name = "Three", element = int.class, length = 3)
                        class Holder { Two two = new Three(); }""").failsAt("Holder.java:4", "incompatible types");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "package p; "})
    void usersNamesNeverClashWithOurs(String home) {
        Compilation compilation = new Compilation(folder).encoding(StandardCharsets.ISO_8859_1);
        for (String taken : List.of(
                "Objects",
                "String",
                "Object",
                "Override",
                "Math",
                "Double",
                "Integer",
                "IntVec",
                "Iterator",
                "BitSet")) {
            compilation.source(taken, home + "public class " + taken + " { " + taken + "() {} }");
        }
        compilation.source("Main", home + IMPORTS + """
                @FixedArray(name = "Maß", element = double.class, length = 2)
                @FixedArray(name = "DoubleSlice", element = double.class, length = 20)
                @SmallVec(name = "Consumer", element = int.class, inline = 2)
                public class Main {
                    private Main() {}
                    interface Outer {
                        @Columns @Detach
                        record Größe(int len, int index, int row, int value, int get, int capacity, int from, int i, int source,
                                int original, int java, int dev, int Objects, int lenColumn, int lenPart, int é, int $x, int moved,
                                String name, java.lang.String text, Maß own, int... rest) {}
                        @Columns record Comparator(Comparator next) {}
                        @Columns(offHeap = true) record Result(int capacity, double result) {}
                    }
                    public static java.lang.Object run() {
                        GrößeVec rows = new GrößeVec();
                        rows.push(1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, null, "t", Maß.of(1, 2), new int[0]);
                        rows.setIndex(0, rows.getÉ(0));
                        Outer.Größe row = GrößeDetacher.detach(rows.get(0));
                        return rows.len() + " " + row.index() + " " + row.lenPart() + " " + row.own() + " " + Consumer.of(1, 2, 3);
                    }
                }""");
        assertThat(compilation.succeeds().run(home.isEmpty() ? "Main" : "p.Main"))
                .isEqualTo("1 16 15 [1.0, 2.0] [1, 2, 3]");
    }

    @Test
    void waitsForWhatAnotherProcessorGenerates() {
        Compilation compilation = new Compilation(folder)
                .with(new LateClass("p.Late", "package p; public record Late() { public static final int N = 5; }"))
                .source(
                        "package-info",
                        "@FixedArray(name = \"Five\", element = int.class, length = Late.N) package p; " + IMPORTS)
                .source("Main", "package p; " + IMPORTS + """
                        public class Main {
                            @Columns @Detach record Row(java.util.List<Late> late, Five five) {}
                            public static Object run() { return RowDetacher.detach(new Row(null, new Five())) + " " + new RowVec(); }
                        }""")
                .succeeds();
        assertThat(compilation.run("p.Main")).isEqualTo("Row[late=null, five=[0, 0, 0, 0, 0]] []");
    }

    @Test
    void unusualComponentsCompile() {
        Compilation compilation = new Compilation(folder)
                .source("Main", "package p; import java.lang.annotation.*; " + IMPORTS + """
                        public class Main {
                            @Target(ElementType.TYPE_USE) @interface Valid { String message(); Thread.State state(); }
                            @Target(ElementType.TYPE_USE) @interface Nullable {}
                            class Outer<T> { class Inner {} }
                            @Columns @Detach record Form(
                                    @Valid(message = "${value} is @{bad}", state = Thread.State.NEW) String name,
                                    java.util.List<@Nullable String> notes, Outer<String>.Inner inner, int[]... grid) {}
                            @Columns record Cell(Object value) {}
                            @Columns record Node(int id, NodeVec children) {}
                            public static Object run() {
                                NodeVec tree = new NodeVec();
                                tree.push(1, new NodeVec());
                                CellVec cells = new CellVec();
                                cells.push(new Cell(tree));
                                return cells.toString();
                            }
                        }""")
                .succeeds();
        assertThat(compilation.run("p.Main")).isEqualTo("[Cell[value=[Node[id=1, children=[]]]]]");
        assertThat(compilation.generated("p.FormVec"))
                .contains("java.util.List<java.lang.@p.Main.Nullable String>")
                .doesNotContain("Valid");
    }

    @Test
    void recordInACompactSourceFileIsRefused() {
        new Compilation(folder)
                .source("Main", IMPORTS + "@Columns record P(double x) {} void main() {}")
                .failsAt("Main.java:2", "compact source file");
        new Compilation(folder.resolve("declared"))
                .source("Main", IMPORTS + "final class Main { @Columns record P(double x) {} }")
                .succeeds();
    }

    @Test
    void setterSkipsAConstructorThatChecksNothing() {
        Compilation compilation = new Compilation(folder)
                .source("Row", IMPORTS + "@Columns record Row(int a, int b) {}")
                .succeeds();
        assertThat(compilation.generated("RowVec")).contains("aColumn.set(index, value);");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            @FixedArray(name = "Point3", element = int.class, length = 0) class It {}  | 2 | @FixedArray "Point3": length must be at least 1, but is 0
            @FixedArray(name = "A", element = int.class, length = Integer.MAX_VALUE) class It {} | 2 | at most 2147483639
            @FixedArray(name = "A", element = Integer.class, length = 1) class It {}   | 2 | element must be a primitive type
            @FixedArray(name = "a.B", element = int.class, length = 1) class It {}     | 2 | simple class name
            @FixedArray(name = "", element = int.class, length = 1) class It {}        | 2 | simple class name
            @SmallVec(name = "record", element = int.class, inline = 1) class It {}    | 2 | simple class name
            @SmallVec(name = "int", element = int.class, inline = 1) class It {}       | 2 | simple class name
            @SmallVec(name = "A", element = int.class, inline = 65) class It {}        | 2 | inline must be at most 64, but is 65
            @SmallVec(name = "It", element = int.class, inline = 1) class It {}        | 2 | already exists; choose another name
            @SmallVec(name = "A", element = int.class, inline = 1)~@SmallVec(name = "A", element = int.class, inline = 2) class It {} | 3 | already generated
            @Columns class It {}                                      | 2 | is not a record
            @Columns record It<T>(T t) {}                             | 2 | is generic
            @Columns record It() {}                                   | 2 | has no components
            class It { private static class In {~@Detach record R() {} } } | 3 | In is private
            class It { private enum E {} @Columns record R(~E[] e) {} } | 3 | uses E, which is private
            @Columns(offHeap = true) record It(int a,~String s) {}    | 3 | component s is a reference
            @Columns record It(int a,~int A) {}                       | 3 | getA, and there already is one
            @Columns record It(~int boxed) {}                         | 3 | getBoxed
            @Columns record It(int a) {} class ItVec {}               | 2 | p.ItVec, because that class already exists
            @Detach record It(int a,~IntSlice[] b) {}                 | 3 | component b cannot be detached
            @Detach record It(~java.util.Map<String, IntCow> b) {}    | 3 | dev.arraylike.IntCow may borrow
            @Detach record It(~java.util.List<IntArrayView> b) {}     | 3 | IntArrayView may borrow
            @Detach record It(~ObjectVec<IntSlice> b) {}              | 3 | IntSlice may borrow
            @Detach record It(~IntArc[] b) {}                         | 3 | component b cannot be detached
            @Detach record It(~java.nio.ByteBuffer b) {}              | 3 | ByteBuffer may borrow
            @Detach record It(~java.util.List<? super IntSlice> b) {} | 3 | unknown type
            @Detach record It(~In b) {} record In(IntSlice s) {}      | 3 | add @Detach to p.In
            @Detach record It(~S b) {} sealed interface S {} final class C implements S { IntSlice s; } | 3 | IntSlice may borrow
            """)
    void misuseIsOneErrorOnItsElement(String source, int line, String advice) {
        new Compilation(folder)
                .source("It", "package p; import dev.arraylike.*; " + IMPORTS + source.replace('~', '\n'))
                .failsAt("It.java:" + line, advice);
    }
}

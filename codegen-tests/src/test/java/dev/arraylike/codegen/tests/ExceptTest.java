package dev.arraylike.codegen.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/// The default of `to`, and `@Except`.
class ExceptTest {
    @TempDir
    Path folder;

    private Compilation prototype(String annotations, String members) {
        return new Compilation(folder).source("DoubleThing", """
                import dev.arraylike.annotation.*;
                %s
                class DoubleThing {
                    %s
                }
                """.formatted(annotations, members));
    }

    private String[] generated() {
        return folder.resolve("generated").toFile().list();
    }

    @Test
    void withoutToEveryOtherTypeGetsACopy() {
        prototype("@Specialize", "double value;").succeeds();
        assertThat(generated()).hasSize(7).contains("BooleanThing.java", "FloatThing.java");
    }

    @Test
    void exceptOnThePrototypeLeavesOutWholeCopies() {
        Compilation compilation = prototype("@Except({boolean.class, char.class}) @Specialize", "double zero = 0;");
        assertThat(compilation.succeeds().generated("IntThing")).doesNotContain("@Except");
        assertThat(generated()).hasSize(5).doesNotContain("BooleanThing.java", "CharThing.java");
    }

    @Test
    void exceptOnAMemberLeavesItOutAndKeepsTheLines() {
        Compilation compilation = prototype("@Specialize", "@Except(boolean.class)\ndouble zero = 0;\ndouble last;")
                .succeeds();
        assertThat(compilation.generated("IntThing")).contains("int zero = 0;");
        assertThat(compilation.generated("BooleanThing")).doesNotContain("zero");
        assertThat(compilation.generated("BooleanThing").lines().toList().get(5))
                .contains("boolean last;");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            @Specialize                                   | @Except(double.class) int x;                | 4 | own type
            @Specialize @Except(double.class)             | int x;                                      | 2 | own type
            @Specialize(to = int.class) @Except(int.class) | int x;                                     | 2 | leaves no type
            @Specialize                                   | @Except(String.class) int x;                | 4 | primitive type
            @Specialize                                   | @Except({}) int x;                          | 4 | is empty
            @Specialize                                   | @Except({int.class, int.class}) int x;      | 4 | twice
            @Specialize                                   | @Only(int.class) @Except(long.class) int x; | 4 | combined with @Only
            @Deprecated                                   | @Except(int.class) int x;                   | 4 | add @Specialize
            """)
    void misuseIsOneErrorOnItsElement(String annotations, String members, int line, String words) {
        prototype(annotations, members).failsAt("DoubleThing.java:" + line, words);
    }
}

package dev.arraylike.codegen.tests;

import static org.assertj.core.api.Assertions.assertThat;

import dev.arraylike.codegen.ArrayLikeProcessor;
import java.lang.reflect.Proxy;
import java.nio.file.Path;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import javax.annotation.processing.ProcessingEnvironment;
import javax.annotation.processing.Processor;
import javax.lang.model.util.Elements;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SpecializeMisuseTest {
    private static final String HEAD = "package p; import dev.arraylike.annotation.*;\n";

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            @Specialize(to = String.class) class DoubleIt {}                | 2 | to must be a primitive type
            @Specialize(from = Double.class, to = int.class) class DoubleIt {} | 2 | from must be a primitive type
            @Specialize(to = void.class) class DoubleIt {}                  | 2 | but is void
            @Specialize(to = {}) class DoubleIt {}                          | 2 | to is empty
            @Specialize(to = {int.class, int.class}) class DoubleIt {}      | 2 | twice
            @Specialize(to = double.class) class DoubleIt {}                | 2 | remove it from to
            @Specialize(to = int.class) class Doubler {}                    | 2 | rename it, say to DoubleDoubler
            @Specialize(to = int.class) class DoubleIt {}~class IntIt {}    | 2 | p.IntIt, because that class already exists
            @Specialize(to = int.class) class DoubleIt {}~@Specialize(from = long.class, to = int.class) class LongIt {} | 3 | already generated from p.DoubleIt
            class It {~@Specialize(to = int.class) class DoubleIt {} }      | 3 | move it to the top level
            @Specialize(to = int.class) @Keep class DoubleIt {}             | 2 | move them to its members
            class It {~@Only(int.class) int x; }                            | 3 | add @Specialize to It
            @Specialize(to = int.class) class DoubleIt {~@Only(String.class) int x; } | 3 | must be a primitive type
            @Specialize(to = int.class) record DoubleIt(~@Only(int.class) double x) {} | 3 | cannot drop a record component
            """)
    void misuseIsOneErrorOnItsElement(String source, int line, String advice) {
        new Compilation(folder).source("It", HEAD + source.replace('~', '\n')).failsAt("It.java:" + line, advice);
    }

    @Test
    void clashWithAClassOnTheClassPathIsAnError() {
        new Compilation(folder).source("IntIt", HEAD + "class IntIt {}").succeeds();
        new Compilation(folder)
                .source("DoubleIt", HEAD + "@Specialize(to = int.class) class DoubleIt {}")
                .failsAt("DoubleIt.java:2", "already exists", "remove int.class from to");
    }

    @Test
    void unknownClassIsAnErrorAndNoCrash() {
        assertThat(new Compilation(folder)
                        .source("It", HEAD + "@Specialize(to = Missing.class) class DoubleIt {}")
                        .diagnostics())
                .isNotEmpty()
                .allMatch(error -> error.startsWith("It.java:2"));
    }

    @Test
    void errorInADerivedClassPointsAtThePrototypesLine() {
        new Compilation(folder)
                .source("It", HEAD + "@Specialize(\nto = int.class) class DoubleIt {\ndouble x = 0.5; }")
                .failsAt("IntIt.java:4", "lossy");
    }

    @Test
    void sourceThatCannotBeReadAgainIsAnError() {
        // As under a compiler that cannot say which file a class came from.
        UnaryOperator<ProcessingEnvironment> withoutFiles = real -> intercept(
                ProcessingEnvironment.class,
                real,
                "getElementUtils",
                _ -> intercept(Elements.class, real.getElementUtils(), "getFileObjectOf", _ -> null));
        Processor ours = new ArrayLikeProcessor();
        new Compilation(folder)
                .with(intercept(Processor.class, ours, "init", arguments -> {
                    ours.init(withoutFiles.apply((ProcessingEnvironment) arguments[0]));
                    return null;
                }))
                .source("DoubleIt", HEAD + "@Specialize(to = int.class) class DoubleIt {}")
                .failsAt("DoubleIt.java:2", "the source of p.DoubleIt is not available");
    }

    private static <T> T intercept(Class<T> type, T target, String name, Function<Object[], Object> answer) {
        return type.cast(Proxy.newProxyInstance(
                SpecializeMisuseTest.class.getClassLoader(),
                new Class<?>[] {type},
                (_, method, arguments) ->
                        method.getName().equals(name) ? answer.apply(arguments) : method.invoke(target, arguments)));
    }
}

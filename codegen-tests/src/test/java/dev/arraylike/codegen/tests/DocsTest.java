package dev.arraylike.codegen.tests;

import static org.assertj.core.api.Assertions.assertThat;

import dev.arraylike.check.OwnershipPlugin;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.testkit.engine.EngineTestKit;

/// Compiles and runs the Java in the manual, a page at a time.
///
/// A block declares types, or is statements. A declaration that ends in `// = text` has to give that text, and a
/// statement that ends in `// throws Name` has to throw that. One that ends in `// does not compile` has to get
/// the message in the next block, and to throw if it is run all the same. Classes named `…Test` run under jqwik.
/// Spark is not in this build, so its module compiles the block that uses it. The tutorial's blocks are whole files,
/// which [TutorialTest] runs.
class DocsTest {
    private static final Pattern BLOCK = Pattern.compile("(?s)```java\n(.*?)```");
    private static final Pattern DECLARES_TYPES = Pattern.compile("(?m)^(final )?(class|record|interface) ");
    private static final String IMPORTS = """
            import module java.base;
            import com.fasterxml.jackson.databind.ObjectMapper;
            import dev.arraylike.*;
            import dev.arraylike.annotation.*;
            import dev.arraylike.arrow.*;
            import dev.arraylike.fastutil.*;
            import dev.arraylike.io.*;
            import dev.arraylike.numeric.*;
            import dev.arraylike.testkit.*;
            import it.unimi.dsi.fastutil.doubles.*;
            import net.jqwik.api.*;
            import net.jqwik.api.constraints.*;
            import org.apache.arrow.memory.*;
            import org.apache.arrow.vector.Float8Vector;
            import static org.assertj.core.api.Assertions.*;
            """;

    @TempDir
    Path folder;

    static Stream<Path> pages() throws IOException {
        try (Stream<Path> docs = Files.list(Path.of("../docs"))) {
            return Stream.concat(
                    Stream.of(Path.of("../README.md")),
                    docs.filter(page -> page.toString().endsWith(".md")).toList().stream());
        }
    }

    static Stream<Path> pagesOfSnippets() throws IOException {
        return pages().filter(page -> !page.equals(TutorialTest.PAGE));
    }

    @ParameterizedTest
    @MethodSource("pagesOfSnippets")
    void snippetsDoWhatTheySay(Path page) throws IOException {
        StringBuilder types = new StringBuilder();
        StringBuilder statements = new StringBuilder();
        BLOCK.matcher(Files.readString(page))
                .results()
                .map(block -> block.group(1))
                .filter(code -> !code.contains("JavaSparkContext"))
                .forEach(code -> {
                    if (DECLARES_TYPES.matcher(code).find()) {
                        types.append(code);
                    } else {
                        statements.append("{\n").append(withChecks(code)).append("}\n");
                    }
                });
        String tests = Pattern.compile("class (\\w+Test)")
                .matcher(types)
                .results()
                .map(name -> name.group(1) + ".class")
                .collect(Collectors.joining(", "));
        Compilation compilation = new Compilation(folder)
                .options(
                        "-cp",
                        System.getProperty("java.class.path"),
                        "-Xlint:-processing,-auxiliaryclass,-classfile,-path")
                .source(
                        "Page",
                        IMPORTS + types + "public class Page { public static Object run() throws Exception {\n"
                                + statements + "return List.of(" + tests + "); } }")
                .succeeds();
        for (Object test : (List<?>) compilation.run("Page")) {
            var events = EngineTestKit.engine("jqwik")
                    .configurationParameter(
                            "jqwik.database", folder.resolve("jqwik").toString())
                    .configurationParameter("jqwik.reporting.onlyfailures", "true")
                    .configurationParameter("jqwik.tries.default", "50")
                    .selectors(DiscoverySelectors.selectClass((Class<?>) test))
                    .execute()
                    .testEvents();
            assertThat(events.succeeded().count())
                    .isPositive()
                    .isEqualTo(events.started().count());
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"../README.md", "../docs/ownership.md"})
    void theCheckerSaysWhatThePageDoes(Path page) throws IOException {
        Matcher rejected = Pattern.compile("(?s)```java\n([^`]*// does not compile\n)```\\s*```text\nerror: (.*?)\n```")
                .matcher(Files.readString(page));
        assertThat(rejected.find()).isTrue();
        List<String> messages = new Compilation(folder)
                .options("-processorpath", Compilation.locationOf(OwnershipPlugin.class))
                .source("Page", "import dev.arraylike.*; class Page { void run() { " + rejected.group(1) + "} }")
                .diagnostics();
        assertThat(messages)
                .singleElement()
                .asString()
                .isEqualToNormalizingWhitespace(
                        "Page.java:" + rejected.group(1).lines().count() + ": " + rejected.group(2));
    }

    @ParameterizedTest
    @MethodSource("pages")
    void linksLeadToFiles(Path page) throws IOException {
        assertThat(Pattern.compile("]\\((?!https:)([^)#]+)")
                        .matcher(Files.readString(page))
                        .results())
                .allSatisfy(
                        link -> assertThat(page.resolveSibling(link.group(1))).exists());
    }

    @ParameterizedTest
    @MethodSource("pages")
    void snippetsNameThisVersion(Path page) throws IOException {
        assertThat(Pattern.compile("arraylike-\\w+(?::|</artifactId>\\s*<version>)([\\d.]+)")
                        .matcher(Files.readString(page))
                        .results())
                .allSatisfy(use -> assertThat(use.group(1)).isEqualTo(System.getProperty("arraylike.version")));
    }

    private String withChecks(String code) {
        return code.replaceAll(
                        "(?m)^(.*? (\\w+) = .*;) +// = (.*)$", "$1 assertThat(String.valueOf($2)).isEqualTo(\"$3\");")
                .replaceAll("(?m)^(.*); +// throws (\\w+)$", "assertThatThrownBy(() -> $1).isInstanceOf($2.class);")
                .replaceAll(
                        "(?m)^(.*;) +// does not compile$",
                        "assertThatThrownBy(() -> { $1 }).isInstanceOf(StaleBorrowException.class);")
                .replace("Path.of(", "Path.of(\"" + folder.toString().replace("\\", "/") + "\", ");
    }
}

package dev.arraylike.codegen.tests;

import static org.assertj.core.api.Assertions.assertThat;

import dev.arraylike.check.OwnershipPlugin;
import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.platform.engine.DiscoverySelector;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.testkit.engine.EngineTestKit;
import org.junit.platform.testkit.engine.Events;

/// Follows the tutorial from top to bottom, as a reader would.
///
/// A `java` block is a file to save, and a `diff` block edits a saved file. An `sh` block is a Maven command, and the
/// next `text` block is what that command has to print. The test calls javac, java and the test engines in place of
/// Maven. `.ci/consumer/run` tests the Maven set-up.
class TutorialTest {
    static final Path PAGE = Path.of("../docs/getting-started.md");

    private static final Pattern BLOCK = Pattern.compile("(?s)```(\\w*)\n(.*?)```");
    private static final Pattern CLASS = Pattern.compile("(?m)^(?:public )?class (\\w+)");
    private static final String PACKAGE = "weather";
    private static final String RUN_MAIN = "mvn -q compile exec:java -Dexec.mainClass=";

    /// The reader's source files, by the simple name of their class.
    private final Map<String, String> sources = new LinkedHashMap<>();

    @TempDir
    Path folder;

    @Test
    void eachCommandPrintsWhatThePageShows() throws Exception {
        String page = Files.readString(PAGE);
        List<String> commands = new ArrayList<>();
        int outputs = 0;
        for (MatchResult block : BLOCK.matcher(page).results().toList()) {
            String text = block.group(2);
            switch (block.group(1)) {
                case "java" -> save(text, page);
                case "diff" -> edit(text);
                case "sh" -> commands.add(text.strip());
                case "text" -> check(commands.get(outputs++), text);
                case "xml" -> {}
                default -> throw new AssertionError("unknown kind of block: " + block.group());
            }
        }
        assertThat(commands).hasSize(outputs).contains("mvn -q compile").endsWith("mvn test");
    }

    @Test
    void theXmlIsWhatTheConsumerProjectBuildsWith() throws IOException {
        List<String> xml = xmlBlocks(PAGE);
        String template = Files.readString(Path.of("../.ci/consumer/pom.template.xml"));
        assertThat(xml)
                .containsExactly(
                        template.replace("consumer", PACKAGE),
                        xmlBlocks(PAGE.resolveSibling("testkit.md")).getFirst());
    }

    private static List<String> xmlBlocks(Path page) throws IOException {
        return BLOCK.matcher(Files.readString(page))
                .results()
                .filter(block -> block.group(1).equals("xml"))
                .map(block -> block.group(2))
                .toList();
    }

    private void save(String source, String page) {
        Matcher declared = CLASS.matcher(source);
        assertThat(declared.find()).as("a class in %s", source).isTrue();
        String name = declared.group(1);
        assertThat(page).contains("`src/%s/java/%s/%s.java`".formatted(isTest(name) ? "test" : "main", PACKAGE, name));
        sources.put(name, source);
    }

    /// Applies a diff to the only file that has its old lines.
    private void edit(String diff) {
        String before = linesWithout("+", diff);
        List<String> matching = sources.keySet().stream()
                .filter(name -> sources.get(name).contains(before))
                .toList();
        assertThat(matching).as("files that contain:%n%s", before).hasSize(1);
        sources.compute(matching.getFirst(), (_, source) -> source.replace(before, linesWithout("-", diff)));
    }

    private static String linesWithout(String mark, String diff) {
        return diff.lines()
                .filter(line -> !line.startsWith(mark))
                .map(line -> line.substring(1))
                .collect(Collectors.joining("\n", "\n", "\n"));
    }

    private void check(String command, String shown) throws Exception {
        Path build = Files.createTempDirectory(folder, "build");
        Compilation compilation = new Compilation(build)
                .options(
                        "-cp",
                        System.getProperty("java.class.path"),
                        "-processorpath",
                        Compilation.locationOf(OwnershipPlugin.class),
                        "-Xlint:-processing,-classfile,-path");
        sources.forEach(compilation::source);
        Path classes = build.resolve("classes");
        if (command.equals("mvn -q compile")) {
            // Maven writes a position as [line,column].
            assertThat(compilation.diagnostics())
                    .singleElement()
                    .asString()
                    .isEqualToNormalizingWhitespace(shown.replaceFirst("\\[(\\d+),\\d+]", "$1:"));
        } else if (command.equals("mvn test")) {
            compilation.succeeds();
            assertThat(shown).startsWith("Tests run: " + runTests(classes) + ", Failures: 0,");
        } else {
            assertThat(command).startsWith(RUN_MAIN);
            compilation.succeeds();
            assertThat(runMain(classes, command.substring(RUN_MAIN.length()))).isEqualToNormalizingNewlines(shown);
        }
    }

    /// Runs in a new JVM, because the programs use a file in the working directory.
    private String runMain(Path classes, String mainClass) throws IOException, InterruptedException {
        Path output = folder.resolve("output");
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        Process process = new ProcessBuilder(java, "-cp", Compilation.core() + File.pathSeparator + classes, mainClass)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(output.toFile())
                .start();
        try {
            assertThat(process.waitFor(1, TimeUnit.MINUTES))
                    .as("%s ends", mainClass)
                    .isTrue();
        } finally {
            process.destroyForcibly();
        }
        return Files.readString(output);
    }

    /// Runs the saved tests under JUnit and under jqwik, and returns how many there are. All have to pass.
    private long runTests(Path classes) throws IOException, ClassNotFoundException {
        try (URLClassLoader loader =
                new URLClassLoader(new URL[] {classes.toUri().toURL()})) {
            List<DiscoverySelector> tests = new ArrayList<>();
            for (String name : sources.keySet()) {
                if (isTest(name)) {
                    tests.add(DiscoverySelectors.selectClass(loader.loadClass(PACKAGE + "." + name)));
                }
            }
            long passed = 0;
            for (String engine : List.of("junit-jupiter", "jqwik")) {
                Events events = EngineTestKit.engine(engine)
                        .configurationParameter(
                                "jqwik.database", folder.resolve("jqwik").toString())
                        .configurationParameter("jqwik.reporting.onlyfailures", "true")
                        .selectors(tests.toArray(DiscoverySelector[]::new))
                        .execute()
                        .testEvents();
                assertThat(events.failed().list()).isEmpty();
                assertThat(events.succeeded().count())
                        .as("tests under %s", engine)
                        .isPositive();
                passed += events.succeeded().count();
            }
            return passed;
        }
    }

    private static boolean isTest(String className) {
        return className.endsWith("Test");
    }
}

package dev.arraylike.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.arraylike.StaleBorrowException;
import dev.arraylike.UseAfterCloseException;
import dev.arraylike.UseAfterMoveException;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.Diagnostic;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/// Runs the checker, with its default settings, on realistic mistakes and on their corrections. Language models wrote
/// the programs, after public reports about Rust, Java's collections, Arrow and Netty.
///
/// Each file in `mistakes` holds both versions of one program. A line that starts with `-` is only in the wrong
/// version, and a line that starts with `+` is only in the right one.
class MistakesTest {
    private static final Path MISTAKES = Path.of("src/test/resources/mistakes");

    /// The mistakes that are left to the run time.
    private static final Set<String> MISSED = Set.of(
            "BatchesShareVectors",
            "ChunksToThreads",
            "CollectPackets",
            "ConsumeThenPrint",
            "HeadersAcrossReads",
            "LeakOnException",
            "ListenerRemovesItself",
            "PollReturnsView",
            "SameChannelTwice",
            "CallArgumentsOnStack",
            "ChildDetachesFromParent",
            "EchoAfterAutoRelease",
            "EvictedWhileHeld",
            "LayerOutputsLeak",
            "LazyPipelineOutlives",
            "PageThenRemoveAll",
            "PreviousKeyOfCursor",
            "RehashFromClosedTable",
            "ReloadKeepsHeader",
            "ReportInCatch",
            "ShardsThenConcat",
            "ShortcutsInGraph",
            "SubsetsKeepPath");

    @TempDir
    Path classes;

    @Test
    void theCorrectionsCompileInSilenceAndRun() throws IOException {
        Map<String, String> programs = programsWithout('-');
        assertThat(new Javac(programs).analyse()).isEmpty();
        compile(programs);
        programs.keySet()
                .forEach(name -> assertThatCode(() -> run(name)).as(name).doesNotThrowAnyException());
    }

    @Test
    void theMistakesAreReportedAndTheRejectedOnesThrow() throws IOException {
        Map<String, String> programs = programsWithout('+');
        List<Javac.Message> messages = new Javac(programs).analyse();
        assertThat(messages).allMatch(message -> message.text().startsWith("[ownership]"));
        Set<String> reported = messages.stream().map(MistakesTest::programOf).collect(Collectors.toSet());
        assertThat(programs.keySet().stream().filter(name -> !reported.contains(name)))
                .containsExactlyInAnyOrderElementsOf(MISSED);

        compile(programs);
        messages.stream()
                .filter(message -> message.kind() == Diagnostic.Kind.ERROR)
                .forEach(error -> assertThatThrownBy(() -> run(programOf(error)), error.toString())
                        .rootCause()
                        .isInstanceOfAny(
                                UseAfterMoveException.class, UseAfterCloseException.class, StaleBorrowException.class));
    }

    private static String programOf(Javac.Message message) {
        return message.file().replaceAll("^/|\\.java$", "");
    }

    private static Map<String, String> programsWithout(char mark) throws IOException {
        Map<String, String> programs = new TreeMap<>();
        try (Stream<Path> files = Files.list(MISTAKES)) {
            for (Path file : files.toList()) {
                String source = Files.readAllLines(file).stream()
                        .filter(line -> !line.isEmpty() && line.charAt(0) != mark)
                        .map(line -> line.substring(1))
                        .collect(Collectors.joining("\n"));
                programs.put(file.getFileName().toString().replace(".diff", ""), source);
            }
        }
        return programs;
    }

    /// Compiles the programs with the checker silenced.
    private void compile(Map<String, String> programs) {
        programs.replaceAll(
                (_, source) -> source.replaceFirst("(?m)^public ", "@SuppressWarnings(\"ownership\") public "));
        assertThat(new Javac(programs, "-d", classes.toString()).task.call()).isTrue();
    }

    private void run(String name) throws IOException, ReflectiveOperationException {
        PrintStream console = System.out;
        System.setOut(new PrintStream(OutputStream.nullOutputStream()));
        try (URLClassLoader loader =
                new URLClassLoader(new URL[] {classes.toUri().toURL()})) {
            loader.loadClass(name).getMethod("main", String[].class).invoke(null, (Object) new String[0]);
        } finally {
            System.setOut(console);
        }
    }
}

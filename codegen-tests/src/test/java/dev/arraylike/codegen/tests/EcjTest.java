package dev.arraylike.codegen.tests;

import static org.assertj.core.api.Assertions.assertThat;

import dev.arraylike.codegen.ArrayLikeProcessor;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jdt.core.compiler.batch.BatchCompiler;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/// Holds batch ecj to what javac does. `.ci/eclipse` does the same for the workspace builder, with the same sources.
class EcjTest {
    private static final Path SOURCES = Path.of("src/test/resources/compilers");

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"UTF-8, false, false", "windows-1252, false, false", "UTF-8, true, false", "UTF-8, true, true"})
    void generatesWhatJavacDoes(Charset charset, boolean crlf, boolean byteOrderMark) throws IOException {
        Compilation javac = new Compilation(folder.resolve("javac")).encoding(charset);
        Path ecj = folder.resolve("ecj");
        for (Path file : filesIn(SOURCES.resolve("right"))) {
            String text = Files.readString(file);
            javac.source(file.getFileName().toString().replace(".java", ""), text);
            Path copy = Files.createDirectories(ecj.resolve("src/app")).resolve(file.getFileName());
            Files.writeString(
                    copy, (byteOrderMark ? "\uFEFF" : "") + text.replace("\n", crlf ? "\r\n" : "\n"), charset);
        }
        javac.succeeds();
        assertThat(ecj(ecj.resolve("src"), ecj, charset).lines()).noneMatch(line -> line.contains("ERROR"));

        Path expected = folder.resolve("javac/generated");
        assertThat(filesIn(expected)).hasSizeGreaterThan(15).hasSameSizeAs(filesIn(ecj.resolve("generated")));
        for (Path file : filesIn(expected)) {
            assertThat(Files.readString(ecj.resolve("generated").resolve(expected.relativize(file)), charset))
                    .isEqualTo(Files.readString(file, charset));
        }
        assertThat(new Compilation(ecj).run("app.IntUnit")).isEqualTo("same µm");
    }

    @Test
    void aMisuseShowsOnItsLine() throws IOException {
        Path file = SOURCES.resolve("wrong/app/Mistakes.java");
        String ecj = ecj(SOURCES.resolve("wrong"), folder, StandardCharsets.UTF_8);
        List<String> javac = new Compilation(folder.resolve("javac"))
                .source("Mistakes", Files.readString(file))
                .diagnostics();
        List<String> lines = Files.readAllLines(file);
        assertThat(IntStream.range(0, lines.size()).filter(i -> lines.get(i).contains(" // ")))
                .hasSize(6)
                .allSatisfy(i -> {
                    String words = lines.get(i).replaceFirst(".* // ", "");
                    assertThat(ecj).containsPattern("\\(at line %d\\)\\R.*\\R.*\\R.*%s".formatted(i + 1, words));
                    assertThat(javac)
                            .anyMatch(message ->
                                    message.startsWith("Mistakes.java:" + (i + 1) + ":") && message.contains(words));
                });
    }

    private static String ecj(Path sources, Path root, Charset charset) throws IOException {
        String[] arguments = {
            "-25",
            "-encoding",
            charset.name(),
            "-cp",
            Compilation.core(),
            "-processor",
            ArrayLikeProcessor.class.getName(),
            "-processorpath",
            Compilation.locationOf(ArrayLikeProcessor.class),
            "-d",
            Files.createDirectories(root.resolve("classes")).toString(),
            "-s",
            Files.createDirectories(root.resolve("generated")).toString(),
            sources.toString()
        };
        StringWriter output = new StringWriter();
        BatchCompiler.compile(arguments, new PrintWriter(output), new PrintWriter(output), null);
        return output.toString();
    }

    private static List<Path> filesIn(Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.filter(Files::isRegularFile).toList();
        }
    }
}

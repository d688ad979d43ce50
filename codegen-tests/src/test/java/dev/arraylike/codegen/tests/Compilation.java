package dev.arraylike.codegen.tests;

import static org.assertj.core.api.Assertions.assertThat;

import dev.arraylike.ArrayView;
import dev.arraylike.codegen.ArrayLikeProcessor;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.annotation.processing.Processor;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;

/// Runs javac and the processor on real files, under `-Xlint:all -Werror`, with only core to compile against.
final class Compilation {
    private static final Pattern PACKAGE = Pattern.compile("package ([^;]+);");

    private final Path root;
    private final Map<Path, String> sources = new LinkedHashMap<>();
    private final List<Processor> otherProcessors = new ArrayList<>();
    private final List<String> options = new ArrayList<>();
    private Charset encoding = StandardCharsets.UTF_8;
    private boolean modular;

    Compilation(Path root) {
        this.root = root;
    }

    /// Adds a file, in the folder of the package that it declares.
    Compilation source(String simpleName, String text) {
        Matcher declared = PACKAGE.matcher(text);
        String folder = declared.find() ? declared.group(1).replace('.', '/') : "";
        sources.put(root.resolve("src").resolve(folder).resolve(simpleName + ".java"), text);
        return this;
    }

    Compilation modular() {
        modular = true;
        return source("module-info", "module app { requires transitive dev.arraylike; }");
    }

    Compilation encoding(Charset charset) {
        encoding = charset;
        return this;
    }

    Compilation with(Processor processor) {
        otherProcessors.add(processor);
        return this;
    }

    Compilation options(String... more) {
        options.addAll(List.of(more));
        return this;
    }

    /// Each error and warning, as `File.java:line: message`.
    List<String> diagnostics() {
        JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
        DiagnosticCollector<JavaFileObject> collected = new DiagnosticCollector<>();
        try (StandardJavaFileManager files = compiler.getStandardFileManager(collected, Locale.ROOT, encoding)) {
            for (Map.Entry<Path, String> source : sources.entrySet()) {
                Files.createDirectories(source.getKey().getParent());
                Files.writeString(source.getKey(), source.getValue(), encoding);
            }
            String classes = Files.createDirectories(root.resolve("classes")).toString();
            List<String> arguments =
                    new ArrayList<>(List.of("-Xlint:all", "-Werror", "-encoding", encoding.name(), "-d", classes));
            arguments.addAll(List.of(
                    "-s", Files.createDirectories(root.resolve("generated")).toString()));
            arguments.addAll(modular ? List.of("-p", core()) : List.of("-cp", core() + File.pathSeparator + classes));
            arguments.addAll(options);
            JavaCompiler.CompilationTask task = compiler.getTask(
                    null, files, collected, arguments, null, files.getJavaFileObjectsFromPaths(sources.keySet()));
            task.setProcessors(Stream.concat(otherProcessors.stream(), Stream.of(new ArrayLikeProcessor()))
                    .toList());
            task.call();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return collected.getDiagnostics().stream().map(Compilation::describe).toList();
    }

    Compilation succeeds() {
        assertThat(diagnostics()).isEmpty();
        return this;
    }

    /// Asserts that there is exactly one error, at `place`, and that it contains each of `words`.
    void failsAt(String place, String... words) {
        assertThat(diagnostics())
                .singleElement()
                .asString()
                .startsWith(place + ": ")
                .contains(words);
    }

    String generated(String qualifiedName) {
        try {
            return Files.readString(
                    root.resolve("generated").resolve(qualifiedName.replace('.', '/') + ".java"), encoding);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /// Calls the public static method `run` of a compiled class.
    Object run(String qualifiedName) {
        try {
            // Left open, for the classes that the result loads later. Over a folder it holds no file.
            URLClassLoader loader = new URLClassLoader(
                    new URL[] {root.resolve("classes").toUri().toURL()});
            return loader.loadClass(qualifiedName).getMethod("run").invoke(null);
        } catch (IOException | ReflectiveOperationException e) {
            throw new AssertionError(qualifiedName + ".run() failed", e);
        }
    }

    static String core() {
        return locationOf(ArrayView.class);
    }

    static String locationOf(Class<?> type) {
        return Path.of(URI.create(
                        type.getProtectionDomain().getCodeSource().getLocation().toString()))
                .toString();
    }

    private static String describe(Diagnostic<? extends JavaFileObject> diagnostic) {
        String file = diagnostic.getSource() == null
                ? ""
                : Path.of(diagnostic.getSource().getName()).getFileName().toString();
        return file + ":" + diagnostic.getLineNumber() + ": " + diagnostic.getMessage(Locale.ROOT);
    }
}

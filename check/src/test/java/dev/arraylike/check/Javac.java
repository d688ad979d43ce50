package dev.arraylike.check;

import com.sun.source.util.JavacTask;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.ToolProvider;

/// Runs javac on source in memory, with the checker on the processor path and nothing else to enable it.
final class Javac {
    static final String CLASS_PATH = System.getProperty("java.class.path");
    static final String IMPORTS =
            "import module java.base; import dev.arraylike.*; import dev.arraylike.annotation.*; import dev.arraylike.io.*; ";

    record Message(Diagnostic.Kind kind, String file, long line, String text) {
        @Override
        public String toString() {
            return line + ": " + kind.toString().toLowerCase(Locale.ROOT) + ": " + text.replaceAll("\n *", " ");
        }
    }

    private final DiagnosticCollector<JavaFileObject> collected = new DiagnosticCollector<>();
    final JavacTask task;

    Javac(String code, String... options) {
        this(Map.of("Sample", IMPORTS + code), options);
    }

    /// `classes` has the source of each class under its name.
    Javac(Map<String, String> classes, String... options) {
        List<String> arguments = new ArrayList<>(List.of("-cp", CLASS_PATH, "-proc:none", "-XDdev"));
        arguments.addAll(List.of("-processorpath", locationOf(OwnershipPlugin.class)));
        arguments.addAll(List.of("-Xmaxerrs", "100000", "-Xmaxwarns", "100000"));
        arguments.addAll(List.of(options));
        List<JavaFileObject> files = classes.keySet().stream()
                .map(name ->
                        SimpleJavaFileObject.forSource(URI.create("string:///" + name + ".java"), classes.get(name)))
                .toList();
        task = (JavacTask) ToolProvider.getSystemJavaCompiler().getTask(null, null, collected, arguments, null, files);
    }

    /// What javac says of `code`, with `maybe` on.
    static List<String> check(String code) {
        return new Javac(code, "-Xplugin:ArrayLike maybe")
                .analyse().stream().map(Message::toString).toList();
    }

    List<Message> analyse() {
        try {
            task.analyze();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return collected.getDiagnostics().stream()
                .map(each -> new Message(
                        each.getKind(),
                        each.getSource() == null ? "" : each.getSource().getName(),
                        each.getLineNumber(),
                        each.getMessage(Locale.ROOT)))
                .toList();
    }

    static String locationOf(Class<?> type) {
        return Path.of(URI.create(
                        type.getProtectionDomain().getCodeSource().getLocation().toString()))
                .toString();
    }
}

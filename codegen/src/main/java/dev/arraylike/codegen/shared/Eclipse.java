package dev.arraylike.codegen.shared;

import java.io.IOException;
import java.lang.reflect.Field;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Optional;
import javax.annotation.processing.Filer;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;

/// Workarounds for Eclipse's compiler, ecj. They use reflection to reach what it does not offer through the standard
/// API.
public final class Eclipse {
    private Eclipse() {}

    /// Whether `element` comes from ecj, either the batch compiler or the workspace builder.
    public static boolean made(Element element) {
        return element.getClass().getName().startsWith("org.eclipse.jdt.");
    }

    /// The element to attach a message about `element` to. ecj gives no source position to a message about a
    /// record, so a record is passed to it as a class.
    public static Element placeOf(Element element) {
        if (!made(element) || element.getKind() != ElementKind.RECORD) {
            return element;
        }
        try {
            Field binding = element.getClass().getField("_binding");
            Object environment = element.getClass().getField("_env").get(element);
            Object factory = environment.getClass().getMethod("getFactory").invoke(environment);
            return (Element) factory.getClass()
                    .getMethod("newElement", binding.getType(), ElementKind.class)
                    .invoke(factory, binding.get(element), ElementKind.CLASS);
        } catch (ReflectiveOperationException otherVersion) {
            return element;
        }
    }

    /// Whether ecj generated this constructor implicitly. Its `getOrigin` reports every constructor as explicit.
    public static boolean isImplicit(ExecutableElement constructor) {
        try {
            Object binding = made(constructor)
                    ? constructor.getClass().getField("_binding").get(constructor)
                    : null;
            return binding != null
                    && binding.getClass().getMethod("sourceMethod").invoke(binding) == null;
        } catch (ReflectiveOperationException otherVersion) {
            return false;
        }
    }

    /// The `-encoding` of batch ecj. It reads generated files in that encoding, but its `openWriter` does not use
    /// it.
    static Optional<Charset> encodingOf(Filer filer) {
        try {
            Field encoding = filer.getClass().getDeclaredField("_encoding");
            return encoding.trySetAccessible() && encoding.get(filer) instanceof String name
                    ? Optional.of(Charset.forName(name))
                    : Optional.empty();
        } catch (ReflectiveOperationException otherCompiler) {
            return Optional.empty();
        }
    }

    /// Whether this is the workspace builder, in a project whose encoding differs from the JVM's default. The
    /// builder then writes and reads generated files in different encodings, so only ASCII survives.
    static boolean garblesText(ProcessingEnvironment environment) {
        try {
            Object project = environment.getClass().getMethod("getProject").invoke(environment);
            String encoding =
                    (String) project.getClass().getMethod("getDefaultCharset").invoke(project);
            return !Charset.forName(encoding).equals(Charset.defaultCharset());
        } catch (ReflectiveOperationException otherCompiler) {
            return false;
        }
    }

    /// Gets the source text from ecj's internals. The workspace builder has no file objects, and those of batch ecj
    /// ignore `-encoding`.
    static String sourceOf(Element type) throws IOException {
        try {
            Object part = type;
            for (String field :
                    List.of("_binding", "scope", "referenceContext", "compilationResult", "compilationUnit")) {
                part = part.getClass().getField(field).get(part);
                if (part == null) {
                    throw new IOException("it was not read from a .java file");
                }
            }
            return new String((char[]) part.getClass().getMethod("getContents").invoke(part));
        } catch (ReflectiveOperationException e) {
            throw new IOException("Eclipse's compiler does not supply it: " + e, e);
        }
    }
}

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

/// What Eclipse's compiler offers only through its own classes, and not through the standard API.
public final class Eclipse {
    private Eclipse() {}

    /// Whether `element` comes from ecj, in a batch or in the workspace builder.
    public static boolean made(Element element) {
        return element.getClass().getName().startsWith("org.eclipse.jdt.");
    }

    /// An element at which a message about `element` is shown. ecj gives no position to a message about a record,
    /// so that is presented to it as a class.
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

    /// Whether ecj supplied a constructor that is not in the source. Its `getOrigin` says that all are explicit.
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

    /// The `-encoding` of batch ecj. It reads a generated file in that, though its writers do not use it.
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

    /// Whether this is the workspace builder, in a project whose encoding is not the JVM's. It then writes generated
    /// files in the one and reads them in the other, so that only ASCII survives.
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

    /// The workspace builder has no file objects, and those of batch ecj ignore `-encoding`.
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

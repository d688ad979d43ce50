package dev.arraylike.codegen.shared;

import java.io.IOException;
import java.io.Writer;
import java.util.HashMap;
import java.util.Map;
import javax.annotation.processing.FilerException;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.PackageElement;
import javax.lang.model.element.QualifiedNameable;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.Elements;

/// Writes generated classes into the package of the annotated element, and refuses a name that is taken.
public final class Output {
    private final ProcessingEnvironment environment;
    private final Names names;

    /// The classes generated so far in one compilation, and the origin of each.
    public static final class Names {
        private final Map<String, String> origins = new HashMap<>();

        /// None yet.
        public Names() {}
    }

    /// An output that records what it writes in `names`.
    public Output(ProcessingEnvironment environment, Names names) {
        this.environment = environment;
        this.names = names;
    }

    /// The annotation that every class generated for `use` carries.
    public static String marker(AnnotationUse use) {
        return "@" + Generator.ANNOTATION_PACKAGE + ".Generated(\"" + escape(origin(use)) + "\")";
    }

    /// Spells non-ASCII characters as Unicode escapes, which survive any source encoding.
    public static String escape(String source) {
        StringBuilder ascii = new StringBuilder();
        source.chars().forEach(c -> ascii.append(c < 0x80 ? Character.toString(c) : "\\u%04x".formatted(c)));
        return ascii.toString();
    }

    /// The package in which the classes for `use` land, or the empty string.
    String packageOf(AnnotationUse use) {
        return environment
                .getElementUtils()
                .getPackageOf(use.element())
                .getQualifiedName()
                .toString();
    }

    /// Writes the class `simpleName`. `remedy` tells the user how to avoid a clash of names.
    public void write(AnnotationUse use, String simpleName, String source, String remedy) {
        Elements elements = environment.getElementUtils();
        PackageElement home = elements.getPackageOf(use.element());
        String name = home.isUnnamed() ? simpleName : home.getQualifiedName() + "." + simpleName;

        String earlier = names.origins.putIfAbsent(name, origin(use));
        if (earlier != null) {
            throw use.misuse(name + " is already generated from " + earlier + "; " + remedy);
        }
        // A class left by an earlier build is ours to replace.
        TypeElement existing = elements.getTypeElement(elements.getModuleOf(home), name);
        if (existing != null && AnnotationUse.on(existing, "Generated").isEmpty()) {
            throw use.misuse("cannot generate " + name + ", because that class already exists; " + remedy);
        }
        try (Writer writer =
                environment.getFiler().createSourceFile(name, use.element()).openWriter()) {
            writer.write(source);
        } catch (FilerException e) {
            throw use.misuse("cannot generate " + name + ", because another processor did, or an earlier build's copy"
                    + " is among the sources; delete that copy, or " + remedy);
        } catch (IOException e) {
            throw use.misuse("cannot write " + name + ": " + e.getMessage());
        }
    }

    private static String origin(AnnotationUse use) {
        return ((QualifiedNameable) use.element()).getQualifiedName().toString();
    }
}

package dev.arraylike.codegen.shared;

import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.Charset;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import javax.annotation.processing.FilerException;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.Element;
import javax.lang.model.element.PackageElement;
import javax.lang.model.element.QualifiedNameable;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.Elements;
import javax.tools.JavaFileObject;

/// Writes generated classes into the package of the annotated element. A name that is already taken is a compile error.
public final class Output {
    private final ProcessingEnvironment environment;
    private final Names names;

    /// The classes generated so far in one compilation, and the origin of each.
    public static final class Names {
        private final Map<String, String> origins = new HashMap<>();

        /// The names of the containers for the `@Columns` records seen so far, whether or not they have been
        /// written yet.
        private final Set<String> promised = new HashSet<>();

        /// Creates an empty set of names.
        public Names() {}

        /// Records the containers that will be generated for `element`, so that a record can have another
        /// record's container as a component.
        public void expect(Element element, Elements elements) {
            if (!AnnotationUse.on(element, "Columns").isEmpty()) {
                PackageElement home = elements.getPackageOf(element);
                String stem = (home.isUnnamed() ? "" : home.getQualifiedName() + ".") + element.getSimpleName();
                promised.addAll(List.of(stem + "Vec", stem + "OffHeapVec"));
            }
        }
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

    /// The package of the classes generated for `use`. It is the empty string for the unnamed package.
    String packageOf(AnnotationUse use) {
        return environment
                .getElementUtils()
                .getPackageOf(use.element())
                .getQualifiedName()
                .toString();
    }

    /// Resolves `name`, a type that does not exist yet, to the qualified name of a container that will be
    /// generated. If several match, it picks the container in the package of `use`.
    public Optional<String> promised(AnnotationUse use, String name) {
        List<String> found = names.promised.stream()
                .filter(each -> ("." + each).endsWith("." + name))
                .toList();
        String beside = packageOf(use) + "." + name;
        return found.size() == 1
                ? Optional.of(found.getFirst())
                : Optional.of(beside).filter(found::contains);
    }

    /// Writes the class `simpleName`. `remedy` tells the user how to avoid a clash of names.
    public void write(AnnotationUse use, String simpleName, String source, String remedy) {
        Elements elements = environment.getElementUtils();
        PackageElement home = elements.getPackageOf(use.element());
        String name = home.isUnnamed() ? simpleName : home.getQualifiedName() + "." + simpleName;

        String earlier = names.origins.putIfAbsent(name, origin(use));
        TypeElement outermost = elements.getOutermostTypeElement(use.element());
        if (earlier != null
                && outermost != null
                && !AnnotationUse.on(outermost, "Generated").isEmpty()) {
            throw use.misuse(
                    name + " is generated from " + earlier + ", and again from a copy of that prototype; put the"
                            + " prototype's type in the name, as in Double3 or DoubleRow, or move this out of the prototype");
        } else if (earlier != null) {
            throw use.misuse(name + " is already generated from " + earlier + "; " + remedy);
        }
        // A class that an earlier build generated may be replaced.
        TypeElement existing = elements.getTypeElement(elements.getModuleOf(home), name);
        if (existing != null && AnnotationUse.on(existing, "Generated").isEmpty()) {
            throw use.misuse("cannot generate " + name + ", because that class already exists; " + remedy);
        }
        try (Writer writer = open(name, use)) {
            writer.write(Eclipse.garblesText(environment) ? escape(source) : source);
        } catch (FilerException e) {
            throw use.misuse("cannot generate " + name + ", because another processor did, or an earlier build's copy"
                    + " is among the sources; delete that copy, or " + remedy);
        } catch (IOException e) {
            throw use.misuse("cannot write " + name + ": " + e.getMessage());
        }
    }

    private Writer open(String name, AnnotationUse use) throws IOException {
        JavaFileObject file = environment.getFiler().createSourceFile(name, use.element());
        Optional<Charset> encoding = Eclipse.encodingOf(environment.getFiler());
        return encoding.isPresent()
                ? new OutputStreamWriter(file.openOutputStream(), encoding.get())
                : file.openWriter();
    }

    private static String origin(AnnotationUse use) {
        return ((QualifiedNameable) use.element()).getQualifiedName().toString();
    }
}

package dev.arraylike.codegen.specialize;

import dev.arraylike.codegen.shared.AnnotationUse;
import dev.arraylike.codegen.shared.Primitive;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ModuleElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.Elements;

/// Finds the counterpart of a qualified name for another element type, which is not always in the same package.
final class KnownTypes {
    private static final String JDK_FUNCTIONS = "java.util.function";
    private static final String OUR_FUNCTIONS = "dev.arraylike.function";
    private static final String STREAMS = "java.util.stream";

    /// Renamed types that do not exist, mapped to the JDK's equivalents.
    private static final Map<String, String> JDK_NAMES = Map.of(
            "IntToIntFunction", "IntUnaryOperator",
            "LongToLongFunction", "LongUnaryOperator",
            "DoubleToDoubleFunction", "DoubleUnaryOperator",
            "FloatStream", "DoubleStream",
            "ByteStream", "IntStream",
            "ShortStream", "IntStream",
            "CharStream", "IntStream",
            "BooleanStream", "Stream");

    private static final Set<String> ONLY_FOR_BYTES =
            Set.of("dev.arraylike.io.ByteReader", "dev.arraylike.io.ByteWriter", "dev.arraylike.io.ByteIo");

    private final Elements elements;
    private final ModuleElement module;

    KnownTypes(Elements elements, Element prototype) {
        this.elements = elements;
        this.module = elements.getModuleOf(prototype);
    }

    /// A package, a top-level type in it, and whatever follows: nested types, then members.
    record Name(String packageName, String type, List<String> rest) {
        /// Splits a qualified name. Its first `typeIndex` parts are the package.
        static Name of(List<String> parts, int typeIndex) {
            return new Name(
                    String.join(".", parts.subList(0, typeIndex)),
                    parts.get(typeIndex),
                    parts.subList(typeIndex + 1, parts.size()));
        }

        String qualifiedType() {
            return packageName + "." + type;
        }

        List<String> parts() {
            List<String> parts = new ArrayList<>(List.of(qualifiedType().split("\\.", -1)));
            parts.addAll(rest);
            return parts;
        }
    }

    boolean exists(String qualifiedName) {
        return elements.getTypeElement(module, qualifiedName) != null;
    }

    /// Whether the type is a prototype that will have a copy for `target`.
    boolean isSpecializedTo(String qualifiedName, Primitive target) {
        TypeElement type = elements.getTypeElement(module, qualifiedName);
        return type != null
                && AnnotationUse.on(type, "Specialize").stream().anyMatch(use -> Prototype.asksFor(use, target));
    }

    /// The index of the top-level type in a fully qualified name, or -1 if `parts` is not one.
    int typeIndex(List<String> parts) {
        return IntStream.range(1, parts.size())
                .filter(i -> {
                    String packageName = String.join(".", parts.subList(0, i));
                    // A type that has not been generated yet is recognised by its capital letter.
                    return elements.getPackageElement(module, packageName) != null
                            && (exists(packageName + "." + parts.get(i))
                                    || (i > 1
                                            && Character.isUpperCase(
                                                    parts.get(i).charAt(0))));
                })
                .findFirst()
                .orElse(-1);
    }

    Name counterpart(Name name, Renaming renaming) {
        String home = name.packageName();
        String type = renaming.identifier(name.type());
        List<String> rest = name.rest().stream().map(renaming::identifier).toList();
        if (isPrimitiveIterator(name) && !rest.equals(name.rest())) {
            boolean inJdk = exists("java.util.PrimitiveIterator." + rest.getFirst());
            return new Name(inJdk ? "java.util" : OUR_FUNCTIONS, type, rest);
        }
        if (ONLY_FOR_BYTES.contains(name.qualifiedType())) {
            return name;
        }
        if (home.equals("java.util") && name.type().matches("Optional.+|.+SummaryStatistics")) {
            return new Name(home, renaming.toStreamType().identifier(name.type()), rest);
        }
        if (type.equals(name.type())) {
            return new Name(home, type, rest);
        }
        if (home.equals(JDK_FUNCTIONS) || home.equals(OUR_FUNCTIONS)) {
            String function = JDK_NAMES.getOrDefault(type, type);
            return new Name(exists(JDK_FUNCTIONS + "." + function) ? JDK_FUNCTIONS : OUR_FUNCTIONS, function, rest);
        }
        if (home.equals(STREAMS)) {
            return new Name(home, JDK_NAMES.getOrDefault(type, type), rest);
        }
        // Some libraries keep a package per type: fastutil.doubles, fastutil.ints.
        String sibling = (home + ".").replace(plural(renaming.from()), plural(renaming.to()));
        return new Name(exists(sibling + type) ? sibling.substring(0, sibling.length() - 1) : home, type, rest);
    }

    private static boolean isPrimitiveIterator(Name name) {
        return name.type().equals("PrimitiveIterator")
                && (name.packageName().equals("java.util") || name.packageName().equals(OUR_FUNCTIONS));
    }

    private static String plural(Primitive type) {
        return "." + type.keyword() + "s.";
    }
}

package dev.arraylike.codegen.shared;

import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.PackageElement;
import javax.lang.model.element.RecordComponentElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.WildcardType;
import javax.lang.model.util.Elements;

/// An annotated record, validated so that a generated class in its package can name, construct and read it.
///
/// @param use the annotation on it
/// @param element the record
public record RecordType(AnnotationUse use, TypeElement element) {

    /// Validates the annotated element. A component may name a class that does not exist yet if `isComing` accepts
    /// the name.
    public static RecordType of(AnnotationUse use, Predicate<String> isComing, Elements elements) {
        TypeElement element = (TypeElement) use.element();
        if (element.getKind() != ElementKind.RECORD) {
            throw use.misuse(element.getSimpleName() + " is not a record; make it one, or remove the annotation");
        }
        if (!element.getTypeParameters().isEmpty()) {
            throw use.misuse(element.getSimpleName() + " is generic; replace its type parameters by concrete types");
        }
        privatePart(element).ifPresent(hidden -> {
            throw use.misuse(hidden + " is private, so a generated class cannot use it; remove private");
        });
        if (enclosingTypes(element).anyMatch(outer -> isImplicit(outer, elements))) {
            throw use.misuse(element.getSimpleName()
                    + " is in a compact source file, which no other class can name; move it to a file of its own");
        }
        RecordType record = new RecordType(use, element);
        record.components().forEach(component -> record.requireNameable(component, component.asType(), isComing));
        return record;
    }

    /// The components, in order.
    public List<? extends RecordComponentElement> components() {
        return element.getRecordComponents();
    }

    /// The record's name, as code in its package writes it.
    public String name() {
        String name = element.getSimpleName().toString();
        for (Element outer = element.getEnclosingElement();
                outer instanceof TypeElement;
                outer = outer.getEnclosingElement()) {
            name = outer.getSimpleName() + "." + name;
        }
        return name;
    }

    /// `public ` if the record can be named from any package, else nothing.
    public String access() {
        return enclosingTypes(element).allMatch(type -> type.getModifiers().contains(Modifier.PUBLIC)) ? "public " : "";
    }

    /// An error on one component.
    public Misuse misuse(RecordComponentElement component, String advice) {
        // javac knows the position of the component's field, but not of the component. ecj knows neither.
        Element field = element.getEnclosedElements().stream()
                .filter(member -> member.getKind() == ElementKind.FIELD
                        && !Eclipse.made(member)
                        && member.getSimpleName().equals(component.getSimpleName()))
                .findFirst()
                .map(Element.class::cast)
                .orElse(element);
        return new Misuse(field, null, use.label() + ": the component " + component.getSimpleName() + " " + advice);
    }

    /// The types that `type` is built from: an array's elements, a wildcard's bound, or type arguments.
    public static List<? extends TypeMirror> parts(TypeMirror type) {
        return switch (type.getKind()) {
            case ARRAY -> List.of(((ArrayType) type).getComponentType());
            case DECLARED -> ((DeclaredType) type).getTypeArguments();
            case WILDCARD ->
                Stream.of(((WildcardType) type).getExtendsBound(), ((WildcardType) type).getSuperBound())
                        .filter(Objects::nonNull)
                        .toList();
            default -> List.of();
        };
    }

    private void requireNameable(RecordComponentElement component, TypeMirror type, Predicate<String> isComing) {
        if (type.getKind() == TypeKind.ERROR && !isComing.test(TypeSource.of(type))) {
            throw new Unresolved("the type " + type + " of " + component.getSimpleName()
                    + " does not exist; check its spelling and imports");
        }
        if (type.getKind() == TypeKind.DECLARED) {
            privatePart((TypeElement) ((DeclaredType) type).asElement()).ifPresent(hidden -> {
                throw misuse(component, "uses " + hidden + ", which is private; remove private");
            });
        }
        parts(type).forEach(part -> requireNameable(component, part, isComing));
    }

    /// Whether `type` is the implicit class of a compact source file. The processing API does not say, so this
    /// searches the source for a class declaration.
    private static boolean isImplicit(Element type, Elements elements) {
        if (type.getKind() != ElementKind.CLASS
                || !type.getModifiers().equals(Set.of(Modifier.FINAL))
                || !(type.getEnclosingElement() instanceof PackageElement home && home.isUnnamed())) {
            return false;
        }
        try {
            return !Pattern.compile(
                            "class\\s+" + Pattern.quote(type.getSimpleName().toString()))
                    .matcher(Sources.of(type, elements))
                    .find();
        } catch (IOException noSource) {
            return false;
        }
    }

    private static Optional<String> privatePart(TypeElement type) {
        return enclosingTypes(type)
                .filter(outer -> outer.getModifiers().contains(Modifier.PRIVATE))
                .findFirst()
                .map(outer -> outer.getSimpleName().toString());
    }

    private static Stream<Element> enclosingTypes(TypeElement type) {
        return Stream.<Element>iterate(type, outer -> outer instanceof TypeElement, Element::getEnclosingElement);
    }
}

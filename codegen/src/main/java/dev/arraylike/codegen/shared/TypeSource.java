package dev.arraylike.codegen.shared;

import java.util.stream.Collectors;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.WildcardType;

/// Writes a user's type as source code.
///
/// Only `@Nullable` annotations are kept. Others, such as validation rules, mean nothing in generated code, and javac
/// does not print their values as valid source.
public final class TypeSource {
    private TypeSource() {}

    /// The type, with qualified names.
    public static String of(TypeMirror type) {
        return switch (type.getKind()) {
            case ARRAY -> of(((ArrayType) type).getComponentType()) + "[]";
            case DECLARED -> declared((DeclaredType) type);
            case WILDCARD -> wildcard((WildcardType) type);
            case ERROR -> ((DeclaredType) type).asElement().toString();
            default -> Primitive.of(type).map(Primitive::keyword).orElseGet(type::toString);
        };
    }

    private static String declared(DeclaredType type) {
        TypeElement element = (TypeElement) type.asElement();
        String simple = element.getSimpleName().toString();
        String qualified = element.getQualifiedName().toString();
        String qualifier = type.getEnclosingType().getKind() == TypeKind.DECLARED
                ? of(type.getEnclosingType()) + "."
                : qualified.substring(0, qualified.length() - simple.length());
        String arguments = type.getTypeArguments().stream().map(TypeSource::of).collect(Collectors.joining(", "));
        return qualifier + nullable(type) + simple + (arguments.isEmpty() ? "" : "<" + arguments + ">");
    }

    private static String wildcard(WildcardType type) {
        if (type.getExtendsBound() != null) {
            return "? extends " + of(type.getExtendsBound());
        }
        return type.getSuperBound() == null ? "?" : "? super " + of(type.getSuperBound());
    }

    private static String nullable(TypeMirror type) {
        return type.getAnnotationMirrors().stream()
                .filter(annotation -> annotation.getElementValues().isEmpty())
                .<Element>map(annotation -> annotation.getAnnotationType().asElement())
                .filter(annotation -> annotation.getSimpleName().contentEquals("Nullable"))
                .map(annotation -> "@" + annotation + " ")
                .collect(Collectors.joining());
    }
}

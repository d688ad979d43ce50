package dev.arraylike.codegen.shared;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;

/// One of our annotations as written on an element, with typed access to its values.
///
/// @param element the annotated element
/// @param mirror the annotation
/// @param label how error messages name it, such as `@FixedArray "Point3"`
public record AnnotationUse(Element element, AnnotationMirror mirror, String label) {
    /// Names that a generated class cannot have. `java` and `dev` would hide the packages that generated code
    /// imports from.
    private static final Set<String> NOT_FOR_TYPES =
            Set.of("var", "yield", "record", "sealed", "permits", "java", "dev");

    /// Every use on `element` of the annotation called `simpleName`, repeated ones included.
    public static List<AnnotationUse> on(Element element, String simpleName) {
        String name = Generator.ANNOTATION_PACKAGE + "." + simpleName;
        List<AnnotationUse> uses = new ArrayList<>();
        for (AnnotationMirror mirror : element.getAnnotationMirrors()) {
            TypeElement type = (TypeElement) mirror.getAnnotationType().asElement();
            AnnotationUse use = new AnnotationUse(element, mirror, "@" + simpleName);
            if (type.getQualifiedName().contentEquals(name)) {
                uses.add(use);
            } else if (type.getQualifiedName().contentEquals(name + ".List")) {
                for (Object repeated : use.list("value")) {
                    uses.add(
                            new AnnotationUse(element, use.cast("value", repeated, AnnotationMirror.class), use.label));
                }
            }
        }
        return uses;
    }

    /// The value called `name`, or its default.
    public <T> T value(String name, Class<T> type) {
        return cast(name, raw(name), type);
    }

    /// The class literal called `name`, which has to be primitive.
    public Primitive primitive(String name) {
        return toPrimitive(name, raw(name));
    }

    /// The class literals called `name`, which have to be primitive, distinct, and at least one.
    public List<Primitive> primitives(String name) {
        List<Primitive> types = new ArrayList<>();
        for (Object literal : list(name)) {
            Primitive type = toPrimitive(name, literal);
            if (types.contains(type)) {
                throw misuse(name + " lists " + type.keyword() + ".class twice; remove one");
            }
            types.add(type);
        }
        if (types.isEmpty()) {
            throw misuse(name + " is empty; list at least one primitive type, such as float.class");
        }
        return List.copyOf(types);
    }

    /// Whether the class literals called `name` include `type`. It validates nothing.
    public boolean lists(String name, Primitive type) {
        return list(name).stream()
                .anyMatch(literal -> literal instanceof TypeMirror listed
                        && Primitive.of(listed).equals(Optional.of(type)));
    }

    /// Whether the value called `name` is given explicitly, rather than by default.
    public boolean gives(String name) {
        return mirror.getElementValues().keySet().stream()
                .anyMatch(member -> member.getSimpleName().contentEquals(name));
    }

    /// Returns this use with its `name` value added to the label. Throws unless the value is a valid class name.
    public AnnotationUse named() {
        String name = value("name", String.class);
        AnnotationUse named = new AnnotationUse(element, mirror, label + " \"" + name + "\"");
        if (!SourceVersion.isIdentifier(name) || SourceVersion.isKeyword(name) || NOT_FOR_TYPES.contains(name)) {
            throw named.misuse("name must be a simple class name, such as \"Point3\"");
        }
        return named;
    }

    /// The `int` called `name`, which has to be in `[1, max]`.
    public int positive(String name, int max) {
        int value = value(name, Integer.class);
        if (value < 1 || value > max) {
            throw misuse(name + " must be at " + (value < 1 ? "least 1" : "most " + max) + ", but is " + value);
        }
        return value;
    }

    /// An error on this annotation.
    public Misuse misuse(String advice) {
        return new Misuse(element, mirror, label + ": " + advice);
    }

    private Primitive toPrimitive(String name, Object literal) {
        TypeMirror type = cast(name, literal, TypeMirror.class);
        if (type.getKind() == TypeKind.ERROR) {
            throw unresolved(name);
        }
        return Primitive.of(type)
                .orElseThrow(() -> misuse(name + " must be a primitive type, such as int.class, but is " + type));
    }

    private List<Object> list(String name) {
        List<?> values = cast(name, raw(name), List.class);
        return values.stream().map(v -> ((AnnotationValue) v).getValue()).toList();
    }

    private Object raw(String name) {
        Map<? extends ExecutableElement, ? extends AnnotationValue> given = mirror.getElementValues();
        for (ExecutableElement member :
                ElementFilter.methodsIn(mirror.getAnnotationType().asElement().getEnclosedElements())) {
            AnnotationValue value = given.containsKey(member) ? given.get(member) : member.getDefaultValue();
            // javac substitutes this string for any value that it could not resolve.
            if (member.getSimpleName().contentEquals(name) && value != null && !"<error>".equals(value.getValue())) {
                return value.getValue();
            }
        }
        throw unresolved(name);
    }

    private <T> T cast(String name, Object value, Class<T> type) {
        if (!type.isInstance(value)) {
            throw unresolved(name);
        }
        return type.cast(value);
    }

    private Unresolved unresolved(String name) {
        return new Unresolved("the value of " + name + " cannot be resolved; check its spelling and imports");
    }
}

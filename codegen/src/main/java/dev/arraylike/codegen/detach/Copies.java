package dev.arraylike.codegen.detach;

import dev.arraylike.codegen.shared.AnnotationUse;
import dev.arraylike.codegen.shared.RecordType;
import dev.arraylike.codegen.shared.TypeSource;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.PackageElement;
import javax.lang.model.element.RecordComponentElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.WildcardType;

/// Writes the expression that detaches one component, or reports a compile error if it cannot be detached.
record Copies(RecordType record, RecordComponentElement component, ProcessingEnvironment environment) {
    private static final Pattern SLICE_OR_COW = Pattern.compile("dev\\.arraylike\\.([A-Z][a-z]+)(Slice|MutSlice|Cow)");
    private static final Pattern ARC = Pattern.compile("dev\\.arraylike\\.[A-Z][a-z]+Arc");
    private static final Set<String> SEQUENCES =
            Set.of("java.util.List", "java.util.SequencedCollection", "java.util.Collection", "java.lang.Iterable");

    static String detacherOf(TypeElement record) {
        return record.getSimpleName() + "Detacher";
    }

    /// An expression for a detached copy of `variable`. Null stays null.
    String of(TypeMirror type, String variable) {
        String copy = ofNonNull(type, variable);
        return copy.equals(variable) ? variable : variable + " == null ? null : " + copy;
    }

    private String ofNonNull(TypeMirror type, String variable) {
        if (type.getKind() == TypeKind.DECLARED) {
            DeclaredType declared = (DeclaredType) type;
            TypeElement element = (TypeElement) declared.asElement();
            String name = element.getQualifiedName().toString();
            Matcher borrower = SLICE_OR_COW.matcher(name);
            if (borrower.matches()) {
                return ofBorrower(declared, borrower.group(1), borrower.group(2), variable);
            }
            if (ARC.matcher(name).matches()) {
                return variable + ".share()";
            }
            // Always copy: even a sequence of numbers may be a slice, or a container's asList().
            if (SEQUENCES.contains(name)) {
                String stream = name.equals("java.lang.Iterable")
                        ? "@{java.util.stream.StreamSupport}.stream(" + variable + ".spliterator(), false)"
                        : variable + ".stream()";
                return stream + map(declared, variable) + ".toList()";
            }
            if (name.equals("java.util.Optional")) {
                return variable + map(declared, variable);
            }
            if (!AnnotationUse.on(element, "Detach").isEmpty()) {
                PackageElement home = environment.getElementUtils().getPackageOf(element);
                return "@{" + (home.isUnnamed() ? "" : home.getQualifiedName() + ".") + detacherOf(element)
                        + "}.detach(" + variable + ")";
            }
        }
        new BorrowFinder(environment.getElementUtils()).find(type).ifPresent(borrower -> {
            boolean isRecord = type instanceof DeclaredType declared
                    && declared.asElement().getKind() == ElementKind.RECORD;
            throw record.misuse(
                    component,
                    "cannot be detached, because "
                            + (borrower.equals(type.toString()) ? "" : type + " holds a " + borrower + ", and ")
                            + "a " + borrower + " may borrow; "
                            + (isRecord
                                    ? "add @Detach to " + type
                                    : "use a slice, a cow, an owner, a @Detach record, or a List or Optional of them"));
        });
        return variable;
    }

    private String ofBorrower(DeclaredType type, String family, String kind, String variable) {
        boolean references = family.equals("Object");
        String vec = references
                ? "@{dev.arraylike.ObjectVec}.<" + TypeSource.of(elementOf(type)) + ">fromStream(" + variable
                        + ".stream()" + map(type, variable) + ")"
                : variable + ".toVec()";
        if (kind.equals("Cow")) {
            return "@{dev.arraylike." + family + "Cow}.owned(" + vec + ")";
        }
        return references ? vec + ".as" + kind + "()" : variable + ".detach()";
    }

    /// The call that detaches each element of a stream or an optional, if they need it.
    private String map(DeclaredType container, String variable) {
        TypeMirror element = elementOf(container);
        String each = variable + "Item";
        String copy = of(element, each);
        return copy.equals(each) ? "" : ".<" + TypeSource.of(element) + ">map(" + each + " -> " + copy + ")";
    }

    private TypeMirror elementOf(DeclaredType container) {
        TypeMirror object = Objects.requireNonNull(environment.getElementUtils().getTypeElement("java.lang.Object"))
                .asType();
        TypeMirror argument = container.getTypeArguments().isEmpty()
                ? object
                : container.getTypeArguments().getFirst();
        if (argument instanceof WildcardType wildcard) {
            if (wildcard.getSuperBound() != null) {
                throw record.misuse(component, "has elements of unknown type, which may borrow; remove ? super");
            }
            return Objects.requireNonNullElse(wildcard.getExtendsBound(), object);
        }
        return argument;
    }
}

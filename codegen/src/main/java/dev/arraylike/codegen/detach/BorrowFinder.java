package dev.arraylike.codegen.detach;

import dev.arraylike.codegen.shared.RecordType;
import dev.arraylike.codegen.shared.Unresolved;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;

/// Searches a type's arguments, fields, supertypes and permitted subtypes for a type that may borrow.
final class BorrowFinder {
    private static final Pattern OWNERS =
            Pattern.compile("dev\\.arraylike\\.[A-Z][a-z]+(\\w*Box|\\w*Vec|Owner|Growable)");
    private static final Pattern BORROWERS = Pattern.compile(String.join(
            "|",
            "dev\\.arraylike\\.(\\w*(Slice|Cow|Arc|ArrayView|ArrayLike|VecLike|Container)|Lender)",
            "(dev\\.arraylike\\.function|java\\.util)\\.\\w*(Iterator|Spliterator)(\\.\\w+)?",
            "java\\.util\\.stream\\.\\w*Stream",
            "java\\.nio\\.\\w*Buffer",
            "java\\.lang\\.foreign\\.MemorySegment"));

    private final Elements elements;
    private final Set<String> visited = new HashSet<>();

    BorrowFinder(Elements elements) {
        this.elements = elements;
    }

    /// The name of the first type found that may borrow.
    Optional<String> find(TypeMirror type) {
        if (type.getKind() == TypeKind.ERROR) {
            throw new Unresolved("the type " + type + " does not exist; check its spelling and imports");
        }
        List<TypeMirror> within = new ArrayList<>(RecordType.parts(type));
        if (type.getKind() == TypeKind.DECLARED) {
            TypeElement element = (TypeElement) ((DeclaredType) type).asElement();
            String name = element.getQualifiedName().toString();
            if (BORROWERS.matcher(name).matches()) {
                return Optional.of(name);
            }
            if (visited.add(name) && !OWNERS.matcher(name).matches() && !isInJdk(element)) {
                within.addAll(contentsOf(element));
            }
        }
        return within.stream().flatMap(part -> find(part).stream()).findFirst();
    }

    private static List<TypeMirror> contentsOf(TypeElement type) {
        List<TypeMirror> contents = new ArrayList<>(type.getPermittedSubclasses());
        contents.add(type.getSuperclass());
        ElementFilter.fieldsIn(type.getEnclosedElements()).stream()
                .filter(field -> !field.getModifiers().contains(Modifier.STATIC))
                .forEach(field -> contents.add(field.asType()));
        // A concrete class's fields show what it holds. An abstract type could be any implementation of its interfaces.
        if (type.getModifiers().contains(Modifier.ABSTRACT)) {
            contents.addAll(type.getInterfaces());
        }
        return contents;
    }

    private boolean isInJdk(TypeElement type) {
        String module = elements.getModuleOf(type).getQualifiedName().toString();
        return module.startsWith("java.") || module.startsWith("jdk.");
    }
}

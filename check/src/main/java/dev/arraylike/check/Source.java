package dev.arraylike.check;

import com.sun.source.tree.CatchTree;
import com.sun.source.tree.ErroneousTree;
import com.sun.source.tree.ModifiersTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.UnionType;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;
import javax.lang.model.util.Types;
import org.jspecify.annotations.Nullable;

/// What javac knows about trees and types.
final class Source {
    private static final Pattern COW = Pattern.compile("dev\\.arraylike\\.[A-Z][a-z]+Cow");

    private static final List<String> REFUSALS = List.of(
            "dev.arraylike.CapacityException",
            "java.lang.IllegalArgumentException",
            "java.lang.IllegalStateException",
            "java.lang.IndexOutOfBoundsException",
            "java.lang.NullPointerException",
            "java.lang.WrongThreadException",
            "java.util.NoSuchElementException");

    private final Trees trees;
    private final Elements elements;
    private final Types types;
    private final Map<ExecutableElement, Effects> effects = new HashMap<>();
    private final Map<String, Optional<TypeMirror>> named = new HashMap<>();
    private @Nullable TreePath checked;

    Source(JavacTask task) {
        trees = Trees.instance(task);
        elements = task.getElements();
        types = task.getTypes();
    }

    /// Sets the top-level class that later calls ask about.
    void enter(TreePath topLevel) {
        checked = topLevel;
    }

    /// The path from the top-level class to `tree`. Finding it takes a search.
    @Nullable
    TreePath pathTo(Tree tree) {
        return checked == null ? null : TreePath.getPath(checked, tree);
    }

    @Nullable
    Element element(Tree tree) {
        return trees.getElement(new TreePath(checked, tree));
    }

    @Nullable
    TypeMirror type(Tree tree) {
        return trees.getTypeMirror(new TreePath(checked, tree));
    }

    Effects effectsOf(@Nullable Element method) {
        return method instanceof ExecutableElement executable
                ? effects.computeIfAbsent(executable, _ -> Effects.of(executable, this))
                : Effects.UNKNOWN;
    }

    /// The method without parameters that a class or one of its superclasses declares.
    @Nullable
    Element methodOf(@Nullable TypeMirror receiver, String name) {
        Element type =
                receiver == null || (receiver.getKind() != TypeKind.DECLARED && receiver.getKind() != TypeKind.TYPEVAR)
                        ? null
                        : types.asElement(types.erasure(receiver));
        while (type instanceof TypeElement declared) {
            for (ExecutableElement method : ElementFilter.methodsIn(declared.getEnclosedElements())) {
                if (method.getSimpleName().contentEquals(name)
                        && method.getParameters().isEmpty()) {
                    return method;
                }
            }
            type = types.asElement(declared.getSuperclass());
        }
        return null;
    }

    /// What overrides `method` in `type`, or else the method itself.
    ExecutableElement implementation(ExecutableElement method, TypeMirror type) {
        for (Element each = types.asElement(type);
                each instanceof TypeElement declared;
                each = types.asElement(declared.getSuperclass())) {
            for (ExecutableElement other : ElementFilter.methodsIn(declared.getEnclosedElements())) {
                if (overrides(other, method)) {
                    return other;
                }
            }
        }
        return method;
    }

    boolean overrides(ExecutableElement overrider, ExecutableElement method) {
        return overrider.getEnclosingElement() instanceof TypeElement type
                && elements.overrides(overrider, method, type);
    }

    /// Whether `type` declares or inherits `member`.
    boolean hasMember(TypeElement type, Element member) {
        return member.getEnclosingElement() instanceof TypeElement owner
                && (owner.equals(type)
                        || (!member.getModifiers().contains(Modifier.PRIVATE)
                                && types.isSubtype(types.erasure(type.asType()), types.erasure(owner.asType()))));
    }

    /// Whether `method` is a record's compact or implicit constructor, to which javac adds the field assignments.
    boolean assignsFieldsItself(ExecutableElement method) {
        return elements.isCompactConstructor(method)
                || (elements.isCanonicalConstructor(method) && elements.getOrigin(method) != Elements.Origin.EXPLICIT);
    }

    /// If `method` is the accessor of a record component, returns the matching parameter of the canonical
    /// constructor.
    Optional<VariableElement> componentParameter(ExecutableElement method) {
        if (!(method.getEnclosingElement() instanceof TypeElement type)
                || type.getKind() != ElementKind.RECORD
                || !method.getParameters().isEmpty()) {
            return Optional.empty();
        }
        List<String> names = type.getRecordComponents().stream()
                .map(part -> part.getSimpleName().toString())
                .toList();
        int index = names.indexOf(method.getSimpleName().toString());
        return ElementFilter.constructorsIn(type.getEnclosedElements()).stream()
                .filter(constructor -> index >= 0 && isCanonical(constructor, type))
                .findFirst()
                .map(constructor -> constructor.getParameters().get(index));
    }

    /// Recognises the canonical constructor by its parameter types, because a class file does not mark it.
    private boolean isCanonical(ExecutableElement constructor, TypeElement record) {
        return erasures(constructor.getParameters()).equals(erasures(record.getRecordComponents()));
    }

    private List<String> erasures(List<? extends Element> variables) {
        return variables.stream()
                .map(variable -> types.erasure(variable.asType()).toString())
                .toList();
    }

    String packageOf(Element element) {
        return elements.getPackageOf(element).getQualifiedName().toString();
    }

    boolean isContainer(TypeMirror type) {
        return type.getKind() == TypeKind.DECLARED && isA(type, "dev.arraylike.ArrayView");
    }

    boolean isFunction(TypeMirror type) {
        return types.asElement(type) instanceof TypeElement element && elements.isFunctionalInterface(element);
    }

    boolean isStream(TypeMirror type) {
        return type.getKind() == TypeKind.DECLARED && isA(type, "java.util.stream.BaseStream");
    }

    /// Whether `type` is a library class. An interface does not count, because a user's class could implement it.
    boolean isLibraryClass(TypeMirror type) {
        return types.asElement(type) instanceof TypeElement element
                && element.getKind().isClass()
                && Effects.isLibrary(element, this);
    }

    /// Whether the type of `tree` is neither the library's nor the JDK's. Only a summary can tell what its methods
    /// use.
    boolean isOfUsersClass(Tree tree) {
        TypeMirror type = type(tree);
        return type != null
                && type.getKind() == TypeKind.DECLARED
                && types.asElement(type) instanceof TypeElement element
                && !packageOf(element).startsWith("java.")
                && !Effects.isLibrary(element, this);
    }

    boolean isMappedNpyArray(@Nullable TypeMirror type) {
        return type instanceof DeclaredType declared
                && declared.asElement().getSimpleName().contentEquals("NpyArray")
                && declared.getTypeArguments().size() == 1
                && isCloseable(declared.getTypeArguments().getFirst());
    }

    boolean isCloseable(TypeMirror type) {
        return type.getKind() == TypeKind.DECLARED && isA(type, "java.lang.AutoCloseable");
    }

    /// Whether `tree` is a cow. A slice of a cow may borrow from the cow's own lender, and so outlive the cow.
    boolean isCow(Tree tree) {
        return type(tree) instanceof DeclaredType declared
                && COW.matcher(declared.asElement().toString()).matches();
    }

    /// The failures that `clause` catches.
    Set<Failure> caughtBy(CatchTree clause) {
        Set<Failure> caught = EnumSet.noneOf(Failure.class);
        for (Failure failure : Failure.values()) {
            if (alternatives(clause).anyMatch(type -> includes(type, failure.exception))) {
                caught.add(failure);
            }
        }
        return caught;
    }

    boolean catchesUnchecked(CatchTree clause) {
        return alternatives(clause)
                .anyMatch(type -> includes(type, "java.lang.RuntimeException")
                        || isA(type, "java.lang.RuntimeException")
                        || isA(type, "java.lang.Error"));
    }

    /// Whether `clause` catches what the library throws when it refuses a call, which then changes nothing.
    boolean catchesRefusal(CatchTree clause) {
        return alternatives(clause).anyMatch(type -> REFUSALS.stream().anyMatch(refusal -> includes(type, refusal)));
    }

    /// Whether `clause` names one of the failures, and not only a superclass.
    boolean namesAFailure(CatchTree clause) {
        return alternatives(clause)
                .anyMatch(type -> Failure.ALL.stream().anyMatch(failure -> isA(type, failure.exception)));
    }

    boolean isSuppressed(Tree declaration, ModifiersTree modifiers) {
        Element element = modifiers.getAnnotations().isEmpty() ? null : element(declaration);
        SuppressWarnings suppressed = element == null ? null : element.getAnnotation(SuppressWarnings.class);
        return suppressed != null && List.of(suppressed.value()).contains("ownership");
    }

    /// Whether javac found an error in the names or types of `tree`.
    boolean isBroken(Tree tree) {
        return Syntax.contains(
                tree,
                part -> part instanceof ErroneousTree
                        || (type(part) instanceof DeclaredType type && type.getKind() == TypeKind.ERROR),
                _ -> true);
    }

    private Stream<? extends TypeMirror> alternatives(CatchTree clause) {
        TypeMirror type = type(clause.getParameter());
        return type instanceof UnionType union ? union.getAlternatives().stream() : Stream.ofNullable(type);
    }

    private boolean isA(TypeMirror type, String supertype) {
        return named(supertype)
                .filter(other -> types.isSubtype(types.erasure(type), other))
                .isPresent();
    }

    private boolean includes(TypeMirror type, String subtype) {
        return named(subtype).filter(other -> types.isSubtype(other, type)).isPresent();
    }

    private Optional<TypeMirror> named(String name) {
        return named.computeIfAbsent(
                name,
                _ -> Optional.ofNullable(elements.getTypeElement(name)).map(type -> types.erasure(type.asType())));
    }
}

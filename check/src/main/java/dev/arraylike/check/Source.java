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
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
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

    /// Sets the class in which the trees of later questions lie.
    void enter(TreePath topLevel) {
        checked = topLevel;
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

    /// The effects of a method without parameters, such as the `close` that a `try` calls on `receiver`.
    Effects effectsOf(Tree receiver, String name) {
        TypeMirror mirror = type(receiver);
        Element type = mirror == null ? null : types.asElement(types.erasure(mirror));
        while (type instanceof TypeElement declared) {
            for (ExecutableElement method : ElementFilter.methodsIn(declared.getEnclosedElements())) {
                if (method.getSimpleName().contentEquals(name)
                        && method.getParameters().isEmpty()) {
                    return effectsOf(method);
                }
            }
            type = types.asElement(declared.getSuperclass());
        }
        return Effects.UNKNOWN;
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

    /// What is borrowed from a cow may belong to the owner that the cow borrows from, and so outlive the cow.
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

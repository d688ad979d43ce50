package dev.arraylike.check;

import com.sun.source.tree.AnnotationTree;
import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/// What one top-level class declares, and what it does with its variables.
final class Declarations {
    private static final Pattern MOCKS = Pattern.compile("org\\.(mockito|easymock)\\b.*|.*\\.(Mock|Spy)\\w*Bean");

    private final Source source;
    private final Map<Element, Tree> trees = new HashMap<>();
    private final Set<Element> assigned = new HashSet<>();
    private final Map<String, List<ExecutableElement>> methods = new HashMap<>();
    private boolean mocks;

    Declarations(Source source, Tree topLevel) {
        this.source = source;
        Syntax.forEachPart(topLevel, this::note);
    }

    private void note(Tree part) {
        switch (part) {
            case ClassTree _, VariableTree _ -> declare(part);
            case MethodTree method -> {
                if (declare(part) instanceof ExecutableElement declared) {
                    methods.computeIfAbsent(method.getName().toString(), _ -> new ArrayList<>())
                            .add(declared);
                }
            }
            case AssignmentTree assignment -> {
                Element variable = source.element(Syntax.withoutParentheses(assignment.getVariable()));
                if (variable != null) {
                    assigned.add(variable);
                }
            }
            case MethodInvocationTree call -> mocks |= isOfMocks(source.element(call.getMethodSelect()));
            case AnnotationTree annotation -> mocks |= isOfMocks(source.element(annotation.getAnnotationType()));
            default -> {}
        }
    }

    private @Nullable Element declare(Tree tree) {
        Element element = source.element(tree);
        if (element != null) {
            trees.put(element, tree);
        }
        return element;
    }

    private boolean isOfMocks(@Nullable Element element) {
        return element != null
                && MOCKS.matcher(source.packageOf(element) + "." + element.getSimpleName())
                        .matches();
    }

    @Nullable
    Tree treeOf(Element element) {
        return trees.get(element);
    }

    /// Whether the variable gets a value anywhere but in its declaration.
    boolean isAssigned(Element variable) {
        return assigned.contains(variable);
    }

    boolean mayBeMocked(Element method) {
        return mocks
                && method.getKind() == ElementKind.METHOD
                && !method.getModifiers().contains(Modifier.STATIC);
    }

    /// Whether `variable` is initialised with a mock. A mock is not tracked, even if its type is a library class.
    boolean isMock(@Nullable Element variable) {
        return mocks
                && trees.get(variable) instanceof VariableTree declared
                && declared.getInitializer() instanceof MethodInvocationTree call
                && isOfMocks(source.element(call.getMethodSelect()));
    }

    /// Whether a call of `method` runs the code that is declared here. An override in another file does not count:
    /// the call would still fail on an object of the class itself.
    boolean isFollowed(ExecutableElement method) {
        if (!(method.getEnclosingElement() instanceof TypeElement type && trees.containsKey(type))
                || mayBeMocked(method)) {
            return false;
        }
        if (method.getKind() == ElementKind.CONSTRUCTOR
                || !Collections.disjoint(
                        method.getModifiers(), Set.of(Modifier.STATIC, Modifier.PRIVATE, Modifier.FINAL))) {
            return true;
        }
        return !type.getModifiers().contains(Modifier.ABSTRACT)
                && methods.getOrDefault(method.getSimpleName().toString(), List.of()).stream()
                        .noneMatch(other -> source.overrides(other, method));
    }

    /// Returns the exact library class of a variable that is declared with an interface type, if its initialiser
    /// shows it.
    @Nullable
    TypeMirror exactTypeOf(Tree tree) {
        Element variable =
                tree instanceof IdentifierTree || tree instanceof MemberSelectTree ? source.element(tree) : null;
        if (variable == null
                || !(trees.get(variable) instanceof VariableTree declared)
                || declared.getInitializer() == null
                || isAssigned(variable)
                || (variable.getKind().isField() && !Fields.isFollowed(variable))) {
            return null;
        }
        TypeMirror initial = source.type(declared.getInitializer());
        return initial != null && source.isLibraryClass(initial) && !source.isLibraryClass(variable.asType())
                ? initial
                : null;
    }
}

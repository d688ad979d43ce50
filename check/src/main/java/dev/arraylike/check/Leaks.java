package dev.arraylike.check;

import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.EnhancedForLoopTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.ModifiersTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/// Finds each local off-heap owner that is never closed, moved or handed on. It looks only at how the variable is
/// mentioned, and any mention that it does not know counts as handing it on.
final class Leaks extends TreePathScanner<@Nullable Void, @Nullable Void> {
    private final Source source;
    private final Map<Element, VariableTree> unclosed = new LinkedHashMap<>();

    Leaks(Source source) {
        this.source = source;
    }

    List<Finding> in(Tree type) {
        scan(Objects.requireNonNull(source.pathTo(type)), null);
        return unclosed.values().stream()
                .map(variable -> new Finding(
                        Finding.Kind.UNCLOSED,
                        new Step.Site(variable, Messages.name(variable, List.of(), "this owner"), false, false),
                        null))
                .toList();
    }

    @Override
    public @Nullable Void visitVariable(VariableTree variable, @Nullable Void unused) {
        Element element = source.element(variable);
        if (element != null
                && element.getKind() == ElementKind.LOCAL_VARIABLE
                && opens(variable.getInitializer())
                && !isSuppressed()) {
            unclosed.put(element, variable);
        }
        return super.visitVariable(variable, null);
    }

    @Override
    public @Nullable Void visitIdentifier(IdentifierTree identifier, @Nullable Void unused) {
        if (!unclosed.isEmpty() && unclosed.containsKey(source.element(identifier)) && !staysHere(getCurrentPath())) {
            unclosed.remove(source.element(identifier));
        }
        return null;
    }

    private boolean isSuppressed() {
        for (Tree tree : getCurrentPath()) {
            ModifiersTree modifiers = switch (tree) {
                case VariableTree variable -> variable.getModifiers();
                case MethodTree method -> method.getModifiers();
                case ClassTree type -> type.getModifiers();
                default -> null;
            };
            if (modifiers != null && source.isSuppressed(tree, modifiers)) {
                return true;
            }
        }
        return false;
    }

    /// Whether `tree` is a call of the library's that returns a new owner of native or mapped memory.
    private boolean opens(@Nullable ExpressionTree tree) {
        Tree callee = tree instanceof MethodInvocationTree call
                ? call.getMethodSelect()
                : tree instanceof NewClassTree ? tree : null;
        if (callee == null
                || !(source.element(callee) instanceof ExecutableElement method)
                || !source.effectsOf(method).library()) {
            return false;
        }
        TypeElement home = (TypeElement) Objects.requireNonNull(method.getEnclosingElement());
        TypeMirror made = method.getKind() == ElementKind.CONSTRUCTOR ? home.asType() : method.getReturnType();
        if (!source.isContainer(made) || !source.isCloseable(made)) {
            return source.isMappedNpyArray(made);
        }
        // An arc may be on the heap, where closing it frees nothing.
        return !made.toString().endsWith("Arc")
                || Set.of("map", "adopt").contains(method.getSimpleName().toString())
                || home.getSimpleName().toString().contains("OffHeap");
    }

    /// Whether the mention at `path` only reads or writes the owner, without closing it, moving it or handing it
    /// on.
    private boolean staysHere(TreePath path) {
        TreePath around = path.getParentPath();
        return switch (around.getLeaf()) {
            case MemberSelectTree select
            when around.getParentPath().getLeaf() instanceof MethodInvocationTree call ->
                call.getMethodSelect().equals(select)
                        && keepsReceiver(select)
                        // Closing or handing on the data() of an NpyArray counts as doing so to the array.
                        && (!select.getIdentifier().contentEquals("data") || staysHere(around.getParentPath()));
            case MemberReferenceTree reference -> keepsReceiver(reference);
            case MethodInvocationTree call ->
                isPassedAsAView(
                        source.element(call.getMethodSelect()),
                        call.getArguments().indexOf(path.getLeaf()));
            case NewClassTree call ->
                isPassedAsAView(source.element(call), call.getArguments().indexOf(path.getLeaf()));
            case EnhancedForLoopTree _ -> true;
            case BinaryTree _ -> true;
            default -> false;
        };
    }

    private boolean keepsReceiver(Tree method) {
        Element element = source.element(method);
        return element != null
                && !element.getSimpleName().contentEquals("close")
                && keeps(source.effectsOf(element).receiver());
    }

    private boolean isPassedAsAView(@Nullable Element method, int index) {
        Effects effects = source.effectsOf(method);
        return effects.library() && index >= 0 && effects.argument(index).used() && keeps(effects.argument(index));
    }

    private static boolean keeps(Effects.Role role) {
        return role.ending() == null || role.ending() == Failure.STALE;
    }
}

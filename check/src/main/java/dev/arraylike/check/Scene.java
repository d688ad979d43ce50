package dev.arraylike.check;

import com.sun.source.tree.Tree;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/// What the graph of a body is built from.
///
/// @param type the class that the body is in
/// @param checkClass takes each class that is declared inside the body, with the failures that are expected there
record Scene(
        Source source,
        Declarations declarations,
        Summaries summaries,
        TypeElement type,
        BiConsumer<Tree, Set<Failure>> checkClass) {
    /// The class whose `this` an unqualified `member` belongs to: the body's own, or one around it.
    TypeElement holderOf(Element member) {
        for (Element outer = type; outer != null; outer = outer.getEnclosingElement()) {
            if (outer instanceof TypeElement around && source.hasMember(around, member)) {
                return around;
            }
        }
        return type;
    }

    /// The method that a call of `method` on `receiver` runs, as far as the receiver's initialiser tells.
    @Nullable
    Element resolve(@Nullable Element method, Tree receiver) {
        TypeMirror exact = declarations.exactTypeOf(receiver);
        return exact != null && method instanceof ExecutableElement declared
                ? source.implementation(declared, exact)
                : method;
    }

    /// A method without parameters, such as the `close` that a `try` calls on `receiver`.
    @Nullable
    Element methodOf(Tree receiver, String name) {
        TypeMirror exact = declarations.exactTypeOf(receiver);
        return source.methodOf(exact != null ? exact : source.type(receiver), name);
    }

    /// The effects of `method`. They are unknown if it may be mocked, because a mock does not do what the
    /// annotations say.
    Effects effectsOf(@Nullable Element method) {
        Effects effects = source.effectsOf(method);
        boolean mayBeMocked =
                effects.ends() && !effects.library() && method != null && declarations.mayBeMocked(method);
        return mayBeMocked ? Effects.UNKNOWN : effects;
    }

    /// Where a handle that is reached from `tree` through `path` is used.
    Step.Site site(Tree tree, List<Element> path) {
        TypeMirror used = path.isEmpty() ? source.type(tree) : path.getLast().asType();
        return new Step.Site(
                tree, Messages.name(tree, path, "this value"), false, source.methodOf(used, "detach") != null);
    }
}

package dev.arraylike.codegen.specialize;

import dev.arraylike.codegen.shared.AnnotationUse;
import dev.arraylike.codegen.shared.Generator;
import dev.arraylike.codegen.shared.Misuse;
import dev.arraylike.codegen.shared.Output;
import dev.arraylike.codegen.shared.Primitive;
import dev.arraylike.codegen.shared.Unresolved;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;

/// Reports a misplaced or malformed `@Only` or `@Except` on the element that carries it.
public final class TypeListCheck implements Generator {
    private final String annotation;

    /// `annotation` is `Only` or `Except`.
    public TypeListCheck(String annotation) {
        this.annotation = annotation;
    }

    @Override
    public String annotation() {
        return annotation;
    }

    @Override
    public void generate(AnnotationUse use, ProcessingEnvironment environment, Output output) {
        Element element = use.element();
        TypeElement outermost = environment.getElementUtils().getOutermostTypeElement(element);
        if (AnnotationUse.on(outermost, "Specialize").isEmpty()) {
            throw use.misuse("works only inside a prototype; add @Specialize to " + outermost.getSimpleName());
        }
        boolean except = annotation.equals("Except");
        if (!except && element.equals(outermost)) {
            throw use.misuse("marks a member; list the prototype's own types in @Specialize(to = ...)");
        }
        if (isRecordComponent(element)) {
            throw use.misuse("cannot drop a record component; write a separate prototype for those types");
        }
        try {
            use.primitives("value");
        } catch (Unresolved e) {
            throw use.misuse("value must list primitive types, such as int.class");
        }
        if (except) {
            requirePossible(use, AnnotationUse.on(outermost, "Specialize").getFirst());
        }
    }

    private static void requirePossible(AnnotationUse except, AnnotationUse specialize) {
        if (!AnnotationUse.on(except.element(), "Only").isEmpty()) {
            throw except.misuse("cannot be combined with @Only; remove one");
        }
        Primitive from;
        try {
            from = specialize.primitive("from");
        } catch (Misuse | Unresolved reportedThere) {
            return;
        }
        if (except.lists("value", from)) {
            throw except.misuse(from.keyword() + " is the prototype's own type, and the prototype is compiled as"
                    + " written; remove it, or write the prototype for another type");
        }
    }

    private static boolean isRecordComponent(Element element) {
        Element owner = element.getEnclosingElement();
        return element.getKind() == ElementKind.FIELD
                && !element.getModifiers().contains(Modifier.STATIC)
                && owner != null
                && owner.getKind() == ElementKind.RECORD;
    }
}

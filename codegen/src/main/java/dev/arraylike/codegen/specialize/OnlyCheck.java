package dev.arraylike.codegen.specialize;

import dev.arraylike.codegen.shared.AnnotationUse;
import dev.arraylike.codegen.shared.Generator;
import dev.arraylike.codegen.shared.Output;
import dev.arraylike.codegen.shared.Unresolved;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;

/// Reports a misplaced or malformed `@Only` on the member that carries it.
public final class OnlyCheck implements Generator {
    /// Has no state.
    public OnlyCheck() {}

    @Override
    public String annotation() {
        return "Only";
    }

    @Override
    public void generate(AnnotationUse only, ProcessingEnvironment environment, Output output) {
        Element element = only.element();
        TypeElement outermost = environment.getElementUtils().getOutermostTypeElement(element);
        if (AnnotationUse.on(outermost, "Specialize").isEmpty()) {
            throw only.misuse("works only inside a prototype; add @Specialize to " + outermost.getSimpleName());
        }
        if (element.equals(outermost)) {
            throw only.misuse("marks a member; list the prototype's own types in @Specialize(to = ...)");
        }
        if (isRecordComponent(element)) {
            throw only.misuse("cannot drop a record component; write a separate prototype for those types");
        }
        try {
            only.primitives("value");
        } catch (Unresolved e) {
            throw only.misuse("value must list primitive types, such as int.class");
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

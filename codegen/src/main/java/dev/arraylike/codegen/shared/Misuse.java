package dev.arraylike.codegen.shared;

import javax.annotation.processing.Messager;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;
import javax.tools.Diagnostic;
import org.jspecify.annotations.Nullable;

/// A mistake in the user's source. It becomes one compile error on the offending element.
@SuppressWarnings("serial") // Never leaves the processor.
public final class Misuse extends RuntimeException {
    private final Element element;
    private final @Nullable AnnotationMirror annotation;

    /// A mistake in `element`, or in its `annotation`. The message says what to change.
    public Misuse(Element element, @Nullable AnnotationMirror annotation, String message) {
        super(message, null, false, false);
        this.element = element;
        this.annotation = annotation;
    }

    /// Prints the compile error.
    public void report(Messager messager) {
        messager.printMessage(Diagnostic.Kind.ERROR, getMessage(), Eclipse.placeOf(element), annotation);
    }
}

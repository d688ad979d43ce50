package dev.arraylike.codegen.specialize;

import dev.arraylike.codegen.shared.AnnotationUse;
import dev.arraylike.codegen.shared.Primitive;
import java.io.IOException;
import java.util.List;
import javax.lang.model.element.NestingKind;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.Elements;

/// A validated `@Specialize` class, with its source.
record Prototype(AnnotationUse annotation, String name, Primitive from, List<Primitive> targets, Outline outline) {

    static Prototype of(AnnotationUse annotation, Elements elements) {
        TypeElement type = (TypeElement) annotation.element();
        String name = type.getSimpleName().toString();
        if (type.getNestingKind() != NestingKind.TOP_LEVEL) {
            throw annotation.misuse(name + " is nested; move it to the top level, or annotate its outermost class");
        }
        Primitive from = annotation.primitive("from");
        List<Primitive> targets = targets(annotation, from);
        if (new Renaming(from, targets.getFirst()).identifier(name).equals(name)) {
            throw annotation.misuse("the name " + name + " lacks the word " + from.word()
                    + ", so the derived classes would have no names of their own; rename it, say to " + from.word()
                    + name);
        }
        if (!AnnotationUse.on(type, "Keep").isEmpty()
                || !AnnotationUse.on(type, "Wide").isEmpty()) {
            throw annotation.misuse("@Keep and @Wide cannot mark the whole prototype; move them to its members");
        }
        return new Prototype(annotation, name, from, targets, outline(type, annotation, elements));
    }

    /// Whether a `@Specialize` requests a copy for `target`, which must not be the prototype's own type. It
    /// validates nothing.
    static boolean asksFor(AnnotationUse annotation, Primitive target) {
        return (!annotation.gives("to") || annotation.lists("to", target))
                && AnnotationUse.on(annotation.element(), "Except").stream()
                        .noneMatch(except -> except.lists("value", target));
    }

    private static List<Primitive> targets(AnnotationUse annotation, Primitive from) {
        List<Primitive> listed = annotation.gives("to") ? annotation.primitives("to") : List.of(Primitive.values());
        if (annotation.gives("to") && listed.contains(from)) {
            throw annotation.misuse(from.keyword() + " is the prototype's own type; remove it from to");
        }
        List<Primitive> targets = listed.stream()
                .filter(target -> target != from && asksFor(annotation, target))
                .toList();
        if (targets.isEmpty()) {
            throw annotation.misuse("@Except leaves no type to derive a copy for; remove one from it");
        }
        return targets;
    }

    private static Outline outline(TypeElement type, AnnotationUse annotation, Elements elements) {
        if (type.getAnnotationMirrors().stream()
                .anyMatch(mirror -> mirror.getAnnotationType().toString().equals("kotlin.Metadata"))) {
            throw annotation.misuse(
                    type.getSimpleName() + " is written in Kotlin, and kapt shows processors a stub of it"
                            + " with no code; write the prototype in Java, and call its copies from Kotlin");
        }
        try {
            return Outline.of(type, elements);
        } catch (IOException e) {
            throw annotation.misuse(
                    "the source of " + type + " is not available (" + e.getMessage()
                            + "); compile its .java file with javac or ecj, or have your IDE delegate the build to Maven or Gradle");
        }
    }
}

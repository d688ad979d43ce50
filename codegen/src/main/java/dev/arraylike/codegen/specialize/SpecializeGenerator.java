package dev.arraylike.codegen.specialize;

import dev.arraylike.codegen.shared.AnnotationUse;
import dev.arraylike.codegen.shared.Generator;
import dev.arraylike.codegen.shared.Output;
import dev.arraylike.codegen.shared.Primitive;
import javax.annotation.processing.ProcessingEnvironment;

/// Derives one class per target type from a `@Specialize` prototype.
public final class SpecializeGenerator implements Generator {
    /// Has no state.
    public SpecializeGenerator() {}

    @Override
    public String annotation() {
        return "Specialize";
    }

    @Override
    public void generate(AnnotationUse use, ProcessingEnvironment environment, Output output) {
        Prototype prototype = Prototype.of(use, environment.getElementUtils());
        KnownTypes types = new KnownTypes(environment.getElementUtils(), use.element());
        for (Primitive target : prototype.targets()) {
            output.write(
                    prototype.annotation(),
                    new Renaming(prototype.from(), target).identifier(prototype.name()),
                    new Specializer(prototype, target, types).source(),
                    "rename one of them, or "
                            + (use.gives("to") ? "remove %s.class from to" : "add @Except(%s.class)")
                                    .formatted(target.keyword()));
        }
    }
}

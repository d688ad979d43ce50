package dev.arraylike.codegen.specialize;

import dev.arraylike.codegen.shared.AnnotationUse;
import dev.arraylike.codegen.shared.Generator;
import dev.arraylike.codegen.shared.Output;
import dev.arraylike.codegen.shared.Primitive;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.util.Elements;

/// Derives one class per target type from a `@Specialize` prototype.
public final class SpecializeGenerator implements Generator {
    /// Creates the generator, which has no state.
    public SpecializeGenerator() {}

    @Override
    public String annotation() {
        return "Specialize";
    }

    @Override
    public void generate(AnnotationUse use, ProcessingEnvironment environment, Output output) {
        Elements elements = environment.getElementUtils();
        Prototype prototype = Prototype.of(use, elements);
        Outline outline = prototype.outline();
        KnownTypes types = new KnownTypes(elements, use.element());
        Declarations declarations = new Declarations(outline);
        Members members = new Members(outline, elements, use.element());
        Typer original = new Typer(
                outline,
                declarations,
                members,
                outline.tokens()::text,
                new Renaming(prototype.from(), prototype.from()));
        FixedNames fixed = new FixedNames(prototype, original, declarations, members, elements);
        Warnings warnings = new Warnings(prototype);
        for (Primitive target : prototype.targets()) {
            Renaming renaming = new Renaming(prototype.from(), target);
            Specializer copy = new Specializer(prototype, target, types, fixed);
            String remedy = use.gives("to") ? "remove %s.class from to" : "add @Except(%s.class)";
            output.write(
                    use,
                    renaming.identifier(prototype.name()),
                    copy.source(),
                    "rename one of them, or " + remedy.formatted(target.keyword()));

            Typer typed = new Typer(outline, declarations, members, copy::spelling, renaming);
            new Drift(outline.tokens(), renaming, copy::spelling, original, typed)
                    .find()
                    .forEach((at, text) -> {
                        if (!copy.spelling(at).isEmpty()) {
                            warnings.add(at, text, target);
                        }
                    });
        }
        warnings.report(environment);
    }
}

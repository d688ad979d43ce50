package dev.arraylike.codegen;

import dev.arraylike.codegen.columns.ColumnsGenerator;
import dev.arraylike.codegen.detach.DetachGenerator;
import dev.arraylike.codegen.fixedarray.FixedArrayGenerator;
import dev.arraylike.codegen.shared.AnnotationUse;
import dev.arraylike.codegen.shared.Generator;
import dev.arraylike.codegen.shared.Misuse;
import dev.arraylike.codegen.shared.Output;
import dev.arraylike.codegen.shared.Unresolved;
import dev.arraylike.codegen.smallvec.SmallVecGenerator;
import dev.arraylike.codegen.specialize.SpecializeGenerator;
import dev.arraylike.codegen.specialize.TypeListCheck;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.Element;
import javax.lang.model.element.ModuleElement;
import javax.lang.model.element.PackageElement;
import javax.lang.model.element.QualifiedNameable;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.Elements;

/// Passes each annotated element to its generator. An element that names a type which does not exist yet is retried in
/// a later round.
public final class ArrayLikeProcessor extends AbstractProcessor {
    private final List<Generator> generators = List.of(
            new SpecializeGenerator(),
            new TypeListCheck("Only"),
            new TypeListCheck("Except"),
            new FixedArrayGenerator(),
            new SmallVecGenerator(),
            new ColumnsGenerator(),
            new DetachGenerator());
    private final List<Deferred> deferred = new ArrayList<>();
    private final Output.Names generatedNames = new Output.Names();

    /// Called by the compiler.
    public ArrayLikeProcessor() {}

    @Override
    public Set<String> getSupportedAnnotationTypes() {
        return Set.of(Generator.ANNOTATION_PACKAGE + ".*");
    }

    @Override
    public SourceVersion getSupportedSourceVersion() {
        return SourceVersion.latestSupported();
    }

    @Override
    @SuppressWarnings("DoNotClaimAnnotations") // Unclaimed annotations fail builds under -Xlint:all -Werror.
    public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
        List<Deferred> waiting = List.copyOf(deferred);
        deferred.clear();
        for (Deferred work : waiting) {
            AnnotationUse use = work.find(processingEnv.getElementUtils());
            if (!round.processingOver()) {
                run(work.generator(), use, work.index());
            } else if (!round.errorRaised()) {
                use.misuse(work.reason()).report(processingEnv.getMessager());
            }
        }
        Set<? extends Element> annotated = round.getElementsAnnotatedWithAny(annotations.toArray(TypeElement[]::new));
        annotated.forEach(element -> generatedNames.expect(element, processingEnv.getElementUtils()));
        for (Element element : annotated) {
            for (Generator generator : generators) {
                List<AnnotationUse> uses = AnnotationUse.on(element, generator.annotation());
                for (int index = 0; index < uses.size(); index++) {
                    run(generator, uses.get(index), index);
                }
            }
        }
        return true;
    }

    private void run(Generator generator, AnnotationUse use, int index) {
        try {
            generator.generate(use, processingEnv, new Output(processingEnv, generatedNames));
        } catch (Misuse misuse) {
            misuse.report(processingEnv.getMessager());
        } catch (Unresolved unresolved) {
            Element element = use.element();
            deferred.add(new Deferred(
                    generator,
                    processingEnv
                            .getElementUtils()
                            .getModuleOf(element)
                            .getQualifiedName()
                            .toString(),
                    ((QualifiedNameable) element).getQualifiedName().toString(),
                    element instanceof PackageElement,
                    index,
                    unresolved.reason()));
        }
    }

    /// The `index`th annotation of a type or package, to retry in a later round. It holds names, because an
    /// `Element` is valid only in its own round.
    private record Deferred(
            Generator generator, String module, String name, boolean isPackage, int index, String reason) {
        AnnotationUse find(Elements elements) {
            ModuleElement home = elements.getModuleElement(module);
            Element element = isPackage ? elements.getPackageElement(home, name) : elements.getTypeElement(home, name);
            return AnnotationUse.on(Objects.requireNonNull(element), generator.annotation())
                    .get(index);
        }
    }
}

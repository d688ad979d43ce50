package dev.arraylike.codegen;

import dev.arraylike.codegen.shared.Generator;
import dev.arraylike.codegen.shared.Misuse;
import dev.arraylike.codegen.shared.Output;
import dev.arraylike.codegen.shared.Unresolved;
import dev.arraylike.codegen.specialize.OnlyCheck;
import dev.arraylike.codegen.specialize.SpecializeGenerator;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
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
import org.jspecify.annotations.Nullable;

/// Hands each annotated element to its generator, and retries in a later round those that name a type which does not
/// exist yet.
public final class ArrayLikeProcessor extends AbstractProcessor {
    private final List<Generator> generators = List.of(new SpecializeGenerator(), new OnlyCheck());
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
    @SuppressWarnings("DoNotClaimAnnotations") // Unclaimed, they would fail users' builds under -Xlint:all -Werror.
    public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
        List<Deferred> waiting = List.copyOf(deferred);
        deferred.clear();
        for (Deferred work : waiting) {
            Element element = work.find(processingEnv.getElementUtils());
            if (element == null) {
                continue;
            }
            if (!round.processingOver()) {
                run(work.generator(), element);
            } else if (!round.errorRaised()) {
                processingEnv.getMessager().printError(work.reason(), element);
            }
        }
        for (Generator generator : generators) {
            Set<Element> annotated = new LinkedHashSet<>();
            for (TypeElement annotation : annotations) {
                if (generator.annotations().contains(annotation.getSimpleName().toString())) {
                    annotated.addAll(round.getElementsAnnotatedWith(annotation));
                }
            }
            annotated.forEach(element -> run(generator, element));
        }
        return true;
    }

    private void run(Generator generator, Element element) {
        try {
            generator.generate(element, processingEnv, new Output(processingEnv, generatedNames));
        } catch (Misuse misuse) {
            misuse.report(processingEnv.getMessager());
        } catch (Unresolved unresolved) {
            deferred.add(Deferred.of(generator, element, unresolved.reason(), processingEnv.getElementUtils()));
        }
    }

    /// Work for a later round. It holds names, because elements do not outlive their round.
    private record Deferred(Generator generator, String module, String name, boolean isPackage, String reason) {
        static Deferred of(Generator generator, Element element, String reason, Elements elements) {
            ModuleElement module = elements.getModuleOf(element);
            return new Deferred(
                    generator,
                    module.getQualifiedName().toString(),
                    ((QualifiedNameable) element).getQualifiedName().toString(),
                    element instanceof PackageElement,
                    reason);
        }

        @Nullable
        Element find(Elements elements) {
            ModuleElement home = elements.getModuleElement(module);
            return isPackage ? elements.getPackageElement(home, name) : elements.getTypeElement(home, name);
        }
    }
}

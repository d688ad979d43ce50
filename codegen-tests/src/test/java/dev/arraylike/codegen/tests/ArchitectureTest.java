package dev.arraylike.codegen.tests;

import static com.tngtech.archunit.base.DescribedPredicate.alwaysTrue;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaCodeUnit;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/// Keeps the arrows pointing one way. It lives here because this module sees all the others.
class ArchitectureTest {
    private static final String ACCESS = "dev.arraylike.internal.access";

    private static final JavaClasses ALL = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("dev.arraylike");

    private static final JavaClasses CORE =
            ALL.that(DescribedPredicate.not(resideInAnyPackage("dev.arraylike.codegen..", "dev.arraylike.testkit..")));

    @Test
    void layersOfCoreUseOnlyThoseBelow() {
        layeredArchitecture()
                .consideringOnlyDependenciesInLayers()
                .layer("built on them")
                .definedBy("dev.arraylike.io", "dev.arraylike.numeric", "dev.arraylike.fastutil", ACCESS)
                .layer("containers")
                .definedBy("dev.arraylike")
                .layer("internal")
                .definedBy(resideInAPackage("dev.arraylike.internal..")
                        .and(DescribedPredicate.not(resideInAPackage(ACCESS))))
                .layer("kernels")
                .definedBy("dev.arraylike.kernel..")
                .whereLayer("built on them")
                .mayNotBeAccessedByAnyLayer()
                .whereLayer("containers")
                .mayOnlyBeAccessedByLayers("built on them")
                .whereLayer("internal")
                .mayOnlyBeAccessedByLayers("containers", "built on them")
                .whereLayer("kernels")
                .mayOnlyBeAccessedByLayers("containers", "internal", "built on them")
                .check(CORE);
    }

    @Test
    void packagesHaveNoCycle() {
        slices().matching("dev.(**)").should().beFreeOfCycles().check(CORE);
    }

    @Test
    void scalarAndVectorVersionsStayBehindTheirJob() {
        classes()
                .that()
                .haveNameMatching("dev\\.arraylike\\.kernel\\.\\w+\\.[A-Z]\\w+(Scalar|Vector|Running)\\w+")
                .should()
                .bePackagePrivate()
                .check(CORE);
    }

    /// A plain read of a shortened file can kill the JVM, as `MappedMemory` explains.
    @Test
    void everyReadOfASegmentIsMadeSafeForMappedFiles() {
        assertThat(CORE.stream()
                        .filter(type ->
                                !type.getSimpleName().matches(".*WarmUp|NpyType")) // These read their own buffers.
                        .flatMap(type -> type.getCodeUnits().stream())
                        .filter(code -> calls(code, "MemorySegment", "get|getAtIndex") > 0))
                .isNotEmpty()
                .allSatisfy(code -> assertThat(calls(code, "MappedMemory", "opaque"))
                        .as(code.getFullName())
                        .isEqualTo(calls(code, "MemorySegment", "get|getAtIndex")));
    }

    private static long calls(JavaCodeUnit code, String owner, String names) {
        return code.getMethodCallsFromSelf().stream()
                .filter(call -> call.getTargetOwner().getSimpleName().equals(owner)
                        && call.getName().matches(names))
                .count();
    }

    /// A slice's `get` and `set` have one profile for the whole program. If a pass of ours called them on a slice
    /// that does not start its array, the JIT would stop vectorising the user's loops between whole slices.
    @Test
    void noPassIndexesASliceThroughItsPublicMethods() {
        assertThat(CORE.stream()
                        .flatMap(type -> type.getMethodCallsFromSelf().stream())
                        .filter(call -> call.getTarget()
                                .getFullName()
                                .matches("dev.arraylike.(?!Object)\\w+Slice.[gs]et\\(int.*")))
                .isNotEmpty()
                .allMatch(call -> call.getOrigin().getName().equals("get")); // An arc or a cow, on the user's behalf.
    }

    @Test
    void publicSignaturesNameOnlyExportedTypes() {
        DescribedPredicate<JavaClass> hidden = resideInAnyPackage("dev.arraylike.internal..", "dev.arraylike.kernel..");
        assertThat(CORE.that(DescribedPredicate.not(hidden)).stream()
                        .filter(type -> type.getModifiers().contains(JavaModifier.PUBLIC))
                        .flatMap(type -> type.getMembers().stream())
                        .filter(member -> member.getModifiers().contains(JavaModifier.PUBLIC)))
                .isNotEmpty()
                .noneMatch(member -> member.getAllInvolvedRawTypes().stream().anyMatch(hidden));
    }

    @Test
    void unexportedPackagesStaySmall() throws IOException {
        try (Stream<Path> files = Files.walk(Path.of("../core/src/main/java/dev/arraylike"))) {
            assertThat(files.filter(file -> file.toString().matches(".*(kernel|internal).*\\.java"))
                            .collect(Collectors.groupingBy(Path::getParent, Collectors.counting())))
                    .isNotEmpty()
                    .allSatisfy((_, count) -> assertThat(count).isLessThanOrEqualTo(15));
        }
    }

    @Test
    void optionalDependenciesStayInTheirOwnClasses() {
        noClasses()
                .that()
                .resideOutsideOfPackage("dev.arraylike.fastutil")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("it.unimi..")
                .check(ALL);
        noClasses()
                .that()
                .haveNameNotMatching("dev\\.arraylike\\.kernel\\.\\w+\\.(\\w+Lanes|\\w+Vector\\w+|VectorWidth)")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("jdk.incubator.vector")
                .check(ALL);
    }

    @Test
    void processorNeedsOnlyTheJdkAndItsGeneratorsOnlyWhatIsShared() {
        classes()
                .that()
                .resideInAPackage("dev.arraylike.codegen..")
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage(
                        "dev.arraylike.codegen..", "java..", "javax..", "com.sun.source..", "org.jspecify..")
                .check(ALL);
        slices().matching("dev.arraylike.codegen.(*)")
                .should()
                .notDependOnEachOther()
                .ignoreDependency(alwaysTrue(), resideInAPackage("dev.arraylike.codegen.shared"))
                .check(ALL);
    }
}

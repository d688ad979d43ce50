package dev.arraylike.codegen.tests;

import static com.tngtech.archunit.base.DescribedPredicate.alwaysTrue;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;

/// Keeps the arrows pointing one way. It lives here because this module sees all the others.
class ArchitectureTest {
    private static final JavaClasses ALL = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("dev.arraylike");

    @Test
    void kernelsSeeNoContainer() {
        noClasses()
                .that()
                .resideInAPackage("dev.arraylike.kernel")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("dev.arraylike", "dev.arraylike.io", "dev.arraylike.fastutil")
                .check(ALL);
    }

    @Test
    void onlyTheContainersUseTheKernels() {
        classes()
                .that()
                .resideInAPackage("dev.arraylike.kernel")
                .should()
                .onlyHaveDependentClassesThat()
                .resideInAnyPackage("dev.arraylike", "dev.arraylike.kernel")
                .check(ALL);
    }

    @Test
    void containersKnowNothingOfWhatIsBuiltOnThem() {
        noClasses()
                .that()
                .resideInAPackage("dev.arraylike")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("dev.arraylike.io", "dev.arraylike.fastutil", "dev.arraylike.testkit..")
                .check(ALL);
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
                .haveNameNotMatching("dev\\.arraylike\\.kernel\\.(\\w+Lanes|\\w+Vector\\w+|VectorWidth)")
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
                .resideInAnyPackage("dev.arraylike.codegen..", "java..", "javax..", "org.jspecify..")
                .check(ALL);
        slices().matching("dev.arraylike.codegen.(*)")
                .should()
                .notDependOnEachOther()
                .ignoreDependency(alwaysTrue(), resideInAPackage("dev.arraylike.codegen.shared"))
                .check(ALL);
    }
}

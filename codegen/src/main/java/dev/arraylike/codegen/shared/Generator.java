package dev.arraylike.codegen.shared;

import javax.annotation.processing.ProcessingEnvironment;

/// Handles one of the library's annotations.
public interface Generator {
    /// The package of the annotations, which the processor knows only by name.
    String ANNOTATION_PACKAGE = "dev.arraylike.annotation";

    /// The simple name of the annotation.
    String annotation();

    /// Validates one use of the annotation, and writes its classes.
    ///
    /// @throws Misuse if the user has to change something
    /// @throws Unresolved if a later round may supply a missing type; nothing has been written
    void generate(AnnotationUse use, ProcessingEnvironment environment, Output output);
}

package dev.arraylike.codegen.detach;

import dev.arraylike.codegen.shared.AnnotationUse;
import dev.arraylike.codegen.shared.Generator;
import dev.arraylike.codegen.shared.JavaFile;
import dev.arraylike.codegen.shared.Output;
import dev.arraylike.codegen.shared.RecordType;
import dev.arraylike.codegen.shared.TypeSource;
import java.util.StringJoiner;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.RecordComponentElement;

/// Generates the method that copies what a record borrows.
public final class DetachGenerator implements Generator {
    /// Creates the generator, which has no state.
    public DetachGenerator() {}

    @Override
    public String annotation() {
        return "Detach";
    }

    @Override
    public void generate(AnnotationUse use, ProcessingEnvironment environment, Output output) {
        RecordType record =
                RecordType.of(use, (use.element().getSimpleName() + "Detacher")::equals, environment.getElementUtils());
        JavaFile file = new JavaFile(use, Copies.detacherOf(record.element()));
        StringBuilder reads = new StringBuilder();
        StringJoiner arguments = new StringJoiner(",\n                ");
        for (RecordComponentElement component : record.components()) {
            String local = component.getSimpleName() + "Part";
            String type = file.userType(TypeSource.of(component.asType()));
            reads.append("        %s %s = original.%s();\n".formatted(type, local, component.getSimpleName()));
            arguments.add(new Copies(record, component, environment).of(component.asType(), local));
        }
        file.set("Record", file.userType(record.name()))
                .set("access", record.access())
                .set("reads", reads)
                .set("arguments", arguments)
                .add("""
                        /** Copies the data that a {@link ${Record}} borrows, so that the record can outlive the data's owners. */
                        ${marker}
                        ${SuppressWarnings}({"auxiliaryclass", "deprecation", "exports", "rawtypes", "removal", "unchecked"})
                        ${access}final class ${name} {
                            private ${name}() {}

                            /**
                             * Returns a copy of {@code original} that stays valid after the original's borrows end. Components that
                             * own their elements, such as vecs and boxes, are not copied: both records refer to the same object.
                             */
                            public static ${Record} detach(${Record} original) {
                        ${reads}        return new ${Record}(
                                        ${arguments});
                            }
                        """)
                .write(output, "rename one of them");
    }
}

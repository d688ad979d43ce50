package dev.arraylike.codegen.columns;

import dev.arraylike.codegen.shared.AnnotationUse;
import dev.arraylike.codegen.shared.Generator;
import dev.arraylike.codegen.shared.Output;
import javax.annotation.processing.ProcessingEnvironment;

/// Generates the struct-of-arrays containers of a record.
public final class ColumnsGenerator implements Generator {
    /// Creates the generator, which has no state.
    public ColumnsGenerator() {}

    @Override
    public String annotation() {
        return "Columns";
    }

    @Override
    public void generate(AnnotationUse use, ProcessingEnvironment environment, Output output) {
        Table table = Table.of(use, environment, output);
        new ColumnsWriter(table, false).write(output);
        if (table.offHeap()) {
            new ColumnsWriter(table, true).write(output);
        }
    }
}

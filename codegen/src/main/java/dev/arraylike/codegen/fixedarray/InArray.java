package dev.arraylike.codegen.fixedarray;

import dev.arraylike.codegen.shared.JavaFile;
import dev.arraylike.codegen.shared.StoredForms;

/// Writes the storage of a long fixed array. The code is the same for any length.
final class InArray {
    private InArray() {}

    static void write(JavaFile file) {
        // The generated field `elements` is not final, because deserialization assigns it in restore().
        file.members("""
                private ${type}[] elements;

                /** Creates an instance whose elements are all zero ({@code false} for booleans). */
                public ${name}() {
                    this(new ${type}[LENGTH]);
                }

                private ${name}(${type}[] elements) {
                    this.elements = elements;
                }

                /**
                 * Returns an instance that uses {@code array} as its storage, without copying it. The array must have
                 * {@value #LENGTH} elements, and the caller must not use it again.
                 */
                public static ${name} adopt(${type}[] array) {
                    requireLength(array.length);
                    return new ${name}(array);
                }

                ${Override}
                public ${type} get(int index) {
                    return elements[@{java.util.Objects}.checkIndex(index, LENGTH)];
                }

                ${Override}
                public void set(int index, ${type} value) {
                    elements[@{java.util.Objects}.checkIndex(index, LENGTH)] = value;
                }

                ${Override}
                public ${Slice} asSlice() {
                    return ${Slice}.wrap(elements);
                }

                /** Borrows the elements as a writable slice. The slice never goes stale. */
                public ${MutSlice} asMutSlice() {
                    return ${MutSlice}.wrap(elements);
                }

                ${Override}
                public void edit(@{java.util.function.Consumer}<${MutSlice}> action) {
                    action.accept(asMutSlice());
                }

                ${Override}
                public ${type}[] toArray() {
                    return elements.clone();
                }
                """);
        StoredForms.ofPrimitives(file, "requireLength(stored.length);\nelements = stored;");
    }
}

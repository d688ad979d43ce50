package dev.arraylike.codegen.fixedarray;

import dev.arraylike.codegen.shared.JavaFile;
import dev.arraylike.codegen.shared.StoredForms;

/// Writes the storage of a long fixed array. The code is the same for any length.
final class InArray {
    private InArray() {}

    static void write(JavaFile file) {
        file.members("""
                private ${type}[] elements;

                /** Creates one whose elements are as in a new array. */
                public ${name}() {
                    this(new ${type}[LENGTH]);
                }

                private ${name}(${type}[] elements) {
                    this.elements = elements;
                }

                /** Takes over an array of {@value #LENGTH} elements, which the caller must not use again. */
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

                /** Borrows the elements, writable. The slice never goes stale. */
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

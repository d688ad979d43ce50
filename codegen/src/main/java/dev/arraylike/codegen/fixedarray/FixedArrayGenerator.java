package dev.arraylike.codegen.fixedarray;

import dev.arraylike.codegen.shared.AnnotationUse;
import dev.arraylike.codegen.shared.Generator;
import dev.arraylike.codegen.shared.JavaFile;
import dev.arraylike.codegen.shared.Output;
import dev.arraylike.codegen.shared.Primitive;
import dev.arraylike.codegen.shared.StoredForms;
import javax.annotation.processing.ProcessingEnvironment;

/// Generates a container of fixed length.
public final class FixedArrayGenerator implements Generator {
    private static final int MOST_FIELDS = 16;
    private static final int LONGEST_ARRAY = Integer.MAX_VALUE - 8;

    /// Creates the generator, which has no state.
    public FixedArrayGenerator() {}

    @Override
    public String annotation() {
        return "FixedArray";
    }

    @Override
    public void generate(AnnotationUse annotation, ProcessingEnvironment environment, Output output) {
        AnnotationUse use = annotation.named();
        Primitive element = use.primitive("element");
        int length = use.positive("length", LONGEST_ARRAY);

        JavaFile file = new JavaFile(use, use.value("name", String.class))
                .setElement(element)
                .set("length", length);
        file.add("""
                /** A fixed-length array of {@value #LENGTH} {@code ${type}} elements. */
                ${marker}
                ${JsonArray}
                ${SuppressWarnings}({"cast", "exports", "lossy-conversions"})
                public final class ${name} implements ${ArrayLike}, @{java.io.Serializable} {
                    /** The number of elements. */
                    public static final int LENGTH = ${length};
                """);
        if (length <= MOST_FIELDS) {
            new InFields(file, element, length).write();
        } else {
            InArray.write(file);
        }
        file.members("""
                /** Returns a new instance. Each element is the result of calling {@code generator} with its index. */
                public static ${name} fromFn(${Generator} generator) {
                    ${name} result = new ${name}();
                    for (int i = 0; i < LENGTH; i++) {
                        result.set(i, generator.applyAs${Type}(i));
                    }
                    return result;
                }

                /** Returns a copy of {@code source}, which must have {@value #LENGTH} elements. */
                public static ${name} copyOf(${ArrayView} source) {
                    ${name} result = new ${name}();
                    result.copyFrom(source);
                    return result;
                }

                /** Returns a copy. */
                public ${name} copy() {
                    return copyOf(this);
                }

                ${Override}
                public int len() {
                    return LENGTH;
                }
                """);
        StoredForms.beanProperty(
                file,
                "Throws {@code IllegalArgumentException} unless the length is {@value #LENGTH}.",
                "",
                "copyFrom(source);");
        file.contentMethods(file.expand("${ArrayView}")).members("""
                private static void requireLength(long length) {
                    if (length != LENGTH) {
                        throw new @{java.lang.IllegalArgumentException}(
                                "the lengths must be equal, but are " + LENGTH + " and " + length);
                    }
                }
                """);
        file.write(output, "choose another name");
    }
}

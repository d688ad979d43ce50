package dev.arraylike.codegen.smallvec;

import dev.arraylike.codegen.shared.AnnotationUse;
import dev.arraylike.codegen.shared.FieldScans;
import dev.arraylike.codegen.shared.Generator;
import dev.arraylike.codegen.shared.JavaFile;
import dev.arraylike.codegen.shared.Output;
import dev.arraylike.codegen.shared.Primitive;
import dev.arraylike.codegen.shared.StoredForms;
import javax.annotation.processing.ProcessingEnvironment;

/// Generates a growable container that keeps its first elements in its own fields.
public final class SmallVecGenerator implements Generator {
    private static final int MOST_INLINE = 64;

    /// Creates the generator, which has no state.
    public SmallVecGenerator() {}

    @Override
    public String annotation() {
        return "SmallVec";
    }

    @Override
    public void generate(AnnotationUse annotation, ProcessingEnvironment environment, Output output) {
        AnnotationUse use = annotation.named();
        Primitive element = use.primitive("element");
        int inline = use.positive("inline", MOST_INLINE);
        Words words = new Words(element, inline);

        JavaFile file = new JavaFile(use, use.value("name", String.class))
                .setElement(element)
                .set("inline", inline);
        file.set("fields", words.fields()).add("""
                /**
                 * A growable sequence of {@code ${type}} elements. It stores up to {@value #INLINE} elements in its own fields,
                 * and moves them to an array when it needs more room.
                 */
                ${marker}
                ${JsonArray}
                ${SuppressWarnings}({"cast", "exports"})
                public final class ${name} implements ${VecLike}, @{java.io.Serializable} {
                    /** How many elements fit in the object itself. */
                    public static final int INLINE = ${inline};

                    ${fields}
                    private int inlineLen;
                    /** Modification count, to detect stale iterators. A push skips it, because the new length reveals a push. */
                    private int changes;
                    /** Holds the elements once they no longer fit in the inline fields. Null until then. */
                    private ${Vec} spilled;
                """);
        file.set("Iterator", element.iterator()).set("Stream", element.stream());
        file.members(CREATION).members(ACCESS).members(BORROWS).members(CHANGES);
        FieldScans.write(file, "    if (spilled != null) {\n        return spilled.$call;\n    }\n");
        file.contentMethods(file.expand("${ArrayView}"));
        words.writeAccessors(file);
        StoredForms.ofPrimitives(file, "extend(${Slice}.wrap(stored));");
        StoredForms.beanProperty(file, "Ends all borrows.", "${EndsBorrows}\n", "splice(0, len(), source);");
        file.write(output, "choose another name");
    }

    private static final String CREATION = """
            /** Creates an empty vec. */
            public ${name}() {}

            /** Returns a new vec that holds a copy of {@code elements}. */
            public static ${name} of(${type}... elements) {
                return copyOf(${Slice}.wrap(elements));
            }

            /** Returns a new vec that holds a copy of the elements of {@code source}. */
            public static ${name} copyOf(${ArrayView} source) {
                ${name} copy = new ${name}();
                copy.extend(source);
                return copy;
            }

            /** Returns whether the elements have moved to an array. They never move back. */
            public boolean isSpilled() {
                return spilled != null;
            }
            """;

    private static final String ACCESS = """
            ${Override}
            public int len() {
                return spilled == null ? inlineLen : spilled.len();
            }

            ${Override}
            public long capacity() {
                return spilled == null ? INLINE : spilled.capacity();
            }

            ${Override}
            public ${type} get(int index) {
                return spilled == null ? read(@{java.util.Objects}.checkIndex(index, inlineLen)) : spilled.get(index);
            }

            ${Override}
            public void set(int index, ${type} value) {
                if (spilled == null) {
                    write(@{java.util.Objects}.checkIndex(index, inlineLen), value);
                } else {
                    spilled.set(index, value);
                }
            }

            ${Override}
            public ${Slice} asSlice() {
                return spilled == null ? ${VecLike}.super.asSlice() : spilled.asSlice();
            }

            ${Override}
            public void edit(@{java.util.function.Consumer}<${MutSlice}> action) {
                if (spilled == null) {
                    ${VecLike}.super.edit(action);
                } else {
                    spilled.edit(action);
                }
            }
            """;

    private static final String BORROWS = """
            ${Override}
            ${Borrows}
            public ${Iterator} iterator() {
                return borrow().iterator();
            }

            ${Override}
            public @{java.util.Spliterator}<${Box}> spliterator() {
                return borrow().spliterator();
            }

            ${Override}
            public ${Stream} stream() {
                return borrow().stream();
            }

            /** Returns a view of the elements that goes stale when the length or capacity changes. */
            private ${ArrayView} borrow() {
                if (spilled != null) {
                    return spilled.asSlice();
                }
                int seen = changes;
                int len = inlineLen;
                return new ${ArrayView}() {
                    ${Override}
                    public int len() {
                        if (changes != seen || inlineLen != len) {
                            throw new @{dev.arraylike.StaleBorrowException}(
                                    "this iterator or stream began before its ${name} changed length or capacity. Start it again.");
                        }
                        return len;
                    }

                    ${Override}
                    public ${type} get(int index) {
                        return read(index);
                    }
                };
            }
            """;

    private static final String CHANGES = """
            ${Override}
            ${EndsBorrows}
            public void push(${type} value) {
                int end = inlineLen;
                if (end < INLINE && spilled == null) {
                    write(end, value);
                    inlineLen = end + 1;
                } else {
                    spill(1).push(value);
                }
            }

            ${Override}
            ${EndsBorrows}
            public void extend(${ArrayView} source) {
                long count = source.longLen();
                if (spilled == null && count <= INLINE - inlineLen) {
                    int seen = changes;
                    int end = inlineLen;
                    for (int i = 0; i < count; i++) {
                        ${type} value = source.get(i);
                        if (changes != seen || inlineLen != end) {
                            throw new @{dev.arraylike.StaleBorrowException}(
                                    "this ${name} changed length while extend() was reading its source. Copy the source first.");
                        }
                        write(end + i, value);
                    }
                    setInlineLen(end + (int) count);
                } else {
                    ${Slice} added = source.asSlice();
                    spill(count).extend(added);
                }
            }

            ${Override}
            ${EndsBorrows}
            public void resize(int len, ${type} value) {
                if (len < 0) {
                    throw new @{java.lang.IllegalArgumentException}("length must not be negative, but is " + len);
                } else if (spilled == null && len <= INLINE) {
                    for (int i = inlineLen; i < len; i++) {
                        write(i, value);
                    }
                    setInlineLen(len);
                } else {
                    spill(len - len()).resize(len, value);
                }
            }

            ${Override}
            ${EndsBorrows}
            public void insert(int index, ${type} value) {
                if (index < 0 || index > len()) {
                    throw new @{java.lang.IndexOutOfBoundsException}("Index " + index + " out of bounds for length " + len());
                } else if (spilled == null && inlineLen < INLINE) {
                    setInlineLen(inlineLen + 1);
                    copyWithin(index, inlineLen - 1, index + 1);
                    write(index, value);
                } else {
                    spill(1).insert(index, value);
                }
            }

            ${Override}
            ${EndsBorrows}
            public ${type} removeAt(int index) {
                if (spilled != null) {
                    return spilled.removeAt(index);
                }
                ${type} removed = get(index);
                copyWithin(index + 1, inlineLen, index);
                setInlineLen(inlineLen - 1);
                return removed;
            }

            private void setInlineLen(int len) {
                inlineLen = len;
                changes++;
            }

            /**
             * Returns {@code spilled}. The first call creates it with room for {@code additional} more elements, and
             * moves the inline elements into it.
             */
            private ${Vec} spill(long additional) {
                if (spilled == null) {
                    ${Vec} vec = new ${Vec}();
                    vec.reserve(inlineLen + @{java.lang.Math}.max(additional, INLINE));
                    for (int i = 0; i < inlineLen; i++) {
                        vec.push(read(i));
                    }
                    spilled = vec;
                    setInlineLen(0);
                }
                return spilled;
            }
            """;
}

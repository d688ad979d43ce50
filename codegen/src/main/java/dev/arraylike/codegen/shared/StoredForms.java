package dev.arraylike.codegen.shared;

/// Writes the members that serializers need in a generated container. Gson and Kryo need none, because they store the
/// fields by name. Renaming a generated field therefore breaks stored data.
public final class StoredForms {
    private StoredForms() {}

    /// Appends the members that let Jackson treat a container as a JSON array of `element`. `reader` is the body of
    /// a constructor that takes the elements as `json`. The class itself must be annotated with `${JsonArray}`.
    public static void json(JavaFile file, String element, String reader) {
        file.set("Element", file.expand(element))
                .set("reader", file.expand(reader).indent(4))
                .members("""
                        ${JsonArray}
                        private ${name}(@{java.lang.Iterable}<${Element}> json) {
                        ${reader}}

                        ${JsonArray}
                        private @{java.util.List}<${Element}> toJson() {
                            return asList();
                        }
                        """);
    }

    /// Appends the property that JavaBeans mappers store, for a container of primitives. `replace` is a statement
    /// that replaces the contents by a copy of the slice `source`. `contract` is appended to the setter's Javadoc.
    public static void beanProperty(JavaFile file, String contract, String annotations, String replace) {
        file.set("contract", contract)
                .set("annotations", file.expand(annotations))
                .set("replace", replace)
                .members("""
                        /** Returns a copy of the elements. JavaBeans mappers use this getter and {@link #setElements}. */
                        public ${type}[] getElements() {
                            return toArray();
                        }

                        /** Replaces the elements with a copy of {@code elements}, in linear time. ${contract} */
                        ${annotations}public void setElements(${type}[] elements) {
                            ${Slice} source = ${Slice}.wrap(@{java.util.Objects}.requireNonNull(elements, "elements"));
                            ${replace}
                        }
                        """);
    }

    /// Appends the members for JSON and for Java serialization, for a container of primitives. The serialized form
    /// is that of the library's boxes. `fill` is the code that puts the array `stored` into a new container.
    public static void ofPrimitives(JavaFile file, String fill) {
        json(file, "${Box}", """
                ${Vec} unboxed = new ${Vec}();
                for (${Box} element : json) {
                    unboxed.push(@{java.util.Objects}.requireNonNull(
                            element, () -> "element " + unboxed.len() + " is null, which a primitive container cannot hold"));
                }
                restore(unboxed.toArray());
                """);
        file.set("fill", file.expand(fill).indent(4)).members("""
                private static final long serialVersionUID = 1;
                private static final @{java.io.ObjectStreamField}[] serialPersistentFields = {};

                /** @serialData the elements, as one array */
                private void writeObject(@{java.io.ObjectOutputStream} out) throws @{java.io.IOException} {
                    out.defaultWriteObject();
                    if (out.getClass().getName().startsWith("com.thoughtworks.xstream.")) {
                        out.writeObject(toArray()); // XStream does not support writeUnshared.
                    } else {
                        out.writeUnshared(toArray());
                    }
                }

                private void readObject(@{java.io.ObjectInputStream} in) throws @{java.io.IOException}, @{java.lang.ClassNotFoundException} {
                    in.defaultReadObject();
                    if (!(in.readUnshared() instanceof ${type}[] stored)) {
                        throw new @{java.io.InvalidObjectException}("expected the elements of a ${name} as a ${type}[]");
                    }
                    try {
                        restore(stored);
                    } catch (@{java.lang.IllegalArgumentException} e) {
                        throw new @{java.io.InvalidObjectException}("cannot restore a ${name}: " + e.getMessage(), e);
                    }
                }

                private void restore(${type}[] stored) {
                ${fill}}
                """);
    }
}

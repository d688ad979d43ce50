package dev.arraylike;

import java.io.IOException;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;

/// The serialized form of the heap owners, version 1: no fields, then the elements as one unshared array. A container
/// of fixed capacity adds that as an `int`.
final class SerialForm {
    private SerialForm() {}

    static void write(ObjectOutputStream out, Object elements) throws IOException {
        out.defaultWriteObject();
        out.writeUnshared(elements);
    }

    /// Unshared, so that no other object in the stream can hold the new owner's array.
    static <A> A read(ObjectInputStream in, Class<A> arrayType) throws IOException, ClassNotFoundException {
        in.defaultReadObject();
        Object elements = in.readUnshared();
        if (elements == null || elements.getClass() != arrayType) {
            throw new InvalidObjectException("expected the elements as a " + arrayType.getSimpleName() + ", but found "
                    + (elements == null ? "null" : elements.getClass().getSimpleName()));
        }
        return arrayType.cast(elements);
    }

    static int readCapacity(ObjectInputStream in, int len) throws IOException {
        int capacity = in.readInt();
        if (capacity < len || capacity > Growth.MAX_ARRAY_LENGTH) {
            throw new InvalidObjectException("a capacity of " + capacity + " is impossible for " + len + " elements");
        }
        return capacity;
    }
}

package dev.arraylike.internal.serial;

import dev.arraylike.internal.checks.Growth;
import java.io.IOException;
import java.io.InvalidClassException;
import java.io.InvalidObjectException;
import java.io.ObjectInputFilter;
import java.io.ObjectInputFilter.Status;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;

/// The serialized form of the heap owners, version 1: no fields, then the elements as one unshared array. A container
/// of fixed capacity then writes its capacity as an `int`.
public final class SerialForm {
    private SerialForm() {}

    public static void write(ObjectOutputStream out, Object elements) throws IOException {
        out.defaultWriteObject();
        if (out.getClass().getName().startsWith("com.thoughtworks.xstream.")) {
            out.writeObject(elements); // XStream does not support writeUnshared.
        } else {
            out.writeUnshared(elements);
        }
    }

    /// Reads the array unshared, so that no other object in the stream can refer to the new owner's array.
    public static <A> A read(ObjectInputStream in, Class<A> arrayType) throws IOException, ClassNotFoundException {
        in.defaultReadObject();
        Object elements = in.readUnshared();
        if (elements == null || elements.getClass() != arrayType) {
            throw new InvalidObjectException("expected the elements as a " + arrayType.getSimpleName() + ", but found "
                    + (elements == null ? "null" : elements.getClass().getSimpleName()));
        }
        return arrayType.cast(elements);
    }

    /// Reads and validates a capacity. The stream's filter is asked about an array of that length, because the
    /// caller will allocate one although the stream does not contain it.
    public static int readCapacity(ObjectInputStream in, Class<?> arrayType, int len) throws IOException {
        int capacity = in.readInt();
        if (capacity < len || capacity > Growth.MAX_ARRAY_LENGTH) {
            throw new InvalidObjectException("a capacity of " + capacity + " is impossible for " + len + " elements");
        }
        ObjectInputFilter filter = in.getObjectInputFilter();
        if (filter != null && filter.checkInput(new Array(arrayType, capacity, 1, 1, 0)) == Status.REJECTED) {
            throw new InvalidClassException("the stream's filter rejects a capacity of " + capacity);
        }
        return capacity;
    }

    private record Array(Class<?> serialClass, long arrayLength, long depth, long references, long streamBytes)
            implements ObjectInputFilter.FilterInfo {}
}

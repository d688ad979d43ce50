package dev.arraylike;

import java.util.NoSuchElementException;
import org.jspecify.annotations.Nullable;

/// The argument checks that every family shares. Indexes go to `Objects`, whose check the JIT knows.
final class Checks {
    private Checks() {}

    static long notNegative(long value, String name) {
        if (value < 0) {
            throw new IllegalArgumentException(name + " must not be negative, but is " + value);
        }
        return value;
    }

    /// Checks a place between elements, which may be the end.
    static long position(long index, long len) {
        if (index < 0 || index > len) {
            throw new IndexOutOfBoundsException("Index " + index + " out of bounds for length " + len);
        }
        return index;
    }

    /// As `Objects.checkFromToIndex`, whose inner call the JIT leaves in about one run in three.
    static void range(long from, long to, long len) {
        if (from < 0 || from > to || to > len) {
            throw outOfRange(from, to, len);
        }
    }

    private static IndexOutOfBoundsException outOfRange(long from, long to, long len) {
        return new IndexOutOfBoundsException("Range [" + from + ", " + to + ") out of bounds for length " + len);
    }

    static void sameLength(long len, long other) {
        if (len != other) {
            throw new IllegalArgumentException("the lengths must be equal, but are " + len + " and " + other);
        }
    }

    @SuppressWarnings("ReferenceEquality")
    static void notItself(ArrayView<?> target, ArrayView<?> appended) {
        if (target == appended) {
            throw new IllegalArgumentException("a container cannot be appended to itself. To repeat it, call extend.");
        }
    }

    static void notEmpty(long len, String operation) {
        if (len == 0) {
            throw new NoSuchElementException(operation + "() needs an element, but the container is empty");
        }
    }

    static <T> T presentAt(int index, @Nullable T element) {
        if (element == null) {
            throw new NullPointerException("element " + index + " is null, which a primitive container cannot hold");
        }
        return element;
    }

    /// Narrows an index or a length for `method`, whose `twin` works with a `long`.
    static int toInt(long result, String method, String twin) {
        if (result != (int) result) {
            throw tooLong(result, method, twin);
        }
        return (int) result;
    }

    private static CapacityException tooLong(long result, String method, String twin) {
        return new CapacityException(
                method + "() works with an int, which cannot hold " + result + ". Call " + twin + "().");
    }

    static NoSuchElementException exhausted() {
        return new NoSuchElementException("the iterator has no more elements");
    }
}

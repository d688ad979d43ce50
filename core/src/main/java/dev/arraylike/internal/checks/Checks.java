package dev.arraylike.internal.checks;

import java.util.NoSuchElementException;
import org.jspecify.annotations.Nullable;

/// The argument checks that all containers share. Indexes are checked with `Objects.checkIndex` instead, which is a JIT
/// intrinsic.
public final class Checks {
    private Checks() {}

    public static long notNegative(long value, String name) {
        if (value < 0) {
            throw new IllegalArgumentException(name + " must not be negative, but is " + value);
        }
        return value;
    }

    /// Checks an insertion point, which may equal `len`.
    public static long position(long index, long len) {
        if (index < 0 || index > len) {
            throw new IndexOutOfBoundsException("Index " + index + " out of bounds for length " + len);
        }
        return index;
    }

    /// `Objects.checkFromToIndex`, inlined by hand. In about one JVM run in three, the JIT does not inline the call
    /// inside that method. The remaining call stops it from vectorising the caller's loop.
    public static void range(long from, long to, long len) {
        if (from < 0 || from > to || to > len) {
            throw outOfRange(from, to, len);
        }
    }

    private static IndexOutOfBoundsException outOfRange(long from, long to, long len) {
        return new IndexOutOfBoundsException("Range [" + from + ", " + to + ") out of bounds for length " + len);
    }

    public static void sameLength(long len, long other) {
        if (len != other) {
            throw new IllegalArgumentException("the lengths must be equal, but are " + len + " and " + other);
        }
    }

    @SuppressWarnings("ReferenceEquality")
    public static void notItself(Object target, Object appended) {
        if (target == appended) {
            throw new IllegalArgumentException("a container cannot be appended to itself. To repeat it, call extend.");
        }
    }

    public static void notEmpty(long len, String operation) {
        if (len == 0) {
            throw new NoSuchElementException(operation + "() needs an element, but the container is empty");
        }
    }

    public static <T> T presentAt(int index, @Nullable T element) {
        if (element == null) {
            throw new NullPointerException("element " + index + " is null, which a primitive container cannot hold");
        }
        return element;
    }

    public static NoSuchElementException exhausted() {
        return new NoSuchElementException("the iterator has no more elements");
    }

    /// Returns the name of an object's class for a message. An anonymous class has no simple name, so it gets its
    /// full name.
    public static String className(Object object) {
        Class<?> type = object.getClass();
        return type.isAnonymousClass() ? type.getName() : type.getSimpleName();
    }
}

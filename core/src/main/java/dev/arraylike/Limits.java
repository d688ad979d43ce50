package dev.arraylike;

import static dev.arraylike.internal.checks.Growth.MAX_ARRAY_LENGTH;

import dev.arraylike.internal.checks.Checks;
import dev.arraylike.internal.checks.Growth;
import dev.arraylike.internal.offheap.NativeBlock;

/// Checks sizes, and throws [CapacityException] for a size that is too large.
final class Limits {
    private Limits() {}

    /// The length after adding `additional` elements.
    static long needed(long len, long additional) {
        if (Checks.notNegative(additional, "the number of additional elements") > Long.MAX_VALUE - len) {
            throw new CapacityException("cannot hold " + len + " + " + additional + " elements");
        }
        return len + additional;
    }

    /// The length of all the views together.
    static long total(ArrayView<?>[] views) {
        long total = 0;
        for (ArrayView<?> view : views) {
            total = needed(total, view.longLen());
        }
        return total;
    }

    /// The length of `view` repeated `times` times.
    static long repeated(ArrayView<?> view, long times) {
        long len = view.longLen();
        if (Checks.notNegative(times, "times") > Long.MAX_VALUE / Math.max(len, 1)) {
            throw new CapacityException("cannot hold " + times + " times " + len + " elements");
        }
        return len * times;
    }

    /// Checks that an array can have this length.
    static int arrayLength(long length) {
        if (Checks.notNegative(length, "length") > MAX_ARRAY_LENGTH) {
            throw new CapacityException(
                    "cannot hold %d elements on the heap, where the limit is %d. An off-heap owner of primitives has none."
                            .formatted(length, MAX_ARRAY_LENGTH));
        }
        return (int) length;
    }

    static int arrayCapacity(long capacity) {
        return arrayLength(Checks.notNegative(capacity, "capacity"));
    }

    /// The exception for a full container of fixed capacity.
    static CapacityException full(Object container, long capacity, long needed) {
        return new CapacityException("this %s has a fixed capacity of %d, and cannot hold %d elements"
                .formatted(Checks.className(container), capacity, needed));
    }

    /// Narrows an index or a length to `int`. If it does not fit, the message tells the caller of `method` to use
    /// `twin`, which works with a `long`.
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

    /// The array length to grow to, when `needed` is more than `capacity`.
    static int grown(int capacity, long needed) {
        return Growth.onHeap(capacity, arrayLength(needed));
    }

    static long fileBytes(long len, long elementBytes) {
        if (Checks.notNegative(len, "length") > Long.MAX_VALUE / elementBytes) {
            throw new CapacityException("no file can hold " + len + " elements of " + elementBytes + " bytes");
        }
        return len * elementBytes;
    }

    static void requireFitsBuffer(long bytes) {
        if (bytes > MAX_ARRAY_LENGTH) {
            throw new CapacityException("a buffer cannot span " + bytes + " bytes. Use asSegment(), or chunks.");
        }
    }

    /// As [NativeBlock#allocate], but throws [CapacityException] if the memory is unavailable.
    static NativeBlock allocate(long count, long elementBytes, boolean confined) {
        try {
            return NativeBlock.allocate(count, elementBytes, confined);
        } catch (NativeBlock.Unavailable e) {
            throw refusal(e);
        }
    }

    /// As [NativeBlock#reallocate], but throws [CapacityException] if the memory is unavailable.
    static NativeBlock reallocate(NativeBlock block, long keep, long capacity, long elementBytes, boolean confined) {
        try {
            return block.reallocate(keep, capacity, elementBytes, confined);
        } catch (NativeBlock.Unavailable e) {
            throw refusal(e);
        }
    }

    private static CapacityException refusal(NativeBlock.Unavailable unavailable) {
        CapacityException refusal = new CapacityException(String.valueOf(unavailable.getMessage()));
        refusal.initCause(unavailable.getCause());
        return refusal;
    }
}

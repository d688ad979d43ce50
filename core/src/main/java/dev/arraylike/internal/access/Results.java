package dev.arraylike.internal.access;

import dev.arraylike.CapacityException;
import dev.arraylike.internal.checks.Growth;

/// The length limit on the results of `numeric` and `io`.
public final class Results {
    private Results() {}

    /// Checks that a result on the heap can hold, or index, this many elements.
    public static int length(long len) {
        if (len > Growth.MAX_ARRAY_LENGTH) {
            throw new CapacityException(
                    "the result is on the heap, and cannot cover " + len + " elements. Work on chunks of the input.");
        }
        return (int) len;
    }
}

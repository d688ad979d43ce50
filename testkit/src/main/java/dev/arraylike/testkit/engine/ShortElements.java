package dev.arraylike.testkit.engine;

import dev.arraylike.annotation.Except;
import dev.arraylike.annotation.Specialize;

/// Turns [Codes] into integral elements.
@Specialize(from = short.class)
@Except({boolean.class, float.class, double.class})
@SuppressWarnings("cast") // The casts narrow some of the types.
public final class ShortElements {
    private static final long[] EDGES = {
        Short.MAX_VALUE, Short.MIN_VALUE, Short.MAX_VALUE - 1, Short.MIN_VALUE + 1, Short.MAX_VALUE / 2 + 1, -1, 0
    };

    private ShortElements() {}

    /// The element for a code. A `tame` one is small.
    public static short decode(int code, boolean tame) {
        if (tame || code < Codes.SMALL) {
            return (short) Codes.small(code % 200);
        }
        return (short)
                (code < Codes.EDGES_END
                        ? EDGES[(code - Codes.SMALL) % EDGES.length]
                        : Codes.random(code).nextLong());
    }
}

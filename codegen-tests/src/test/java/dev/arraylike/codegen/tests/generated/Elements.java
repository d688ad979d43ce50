package dev.arraylike.codegen.tests.generated;

import java.util.List;

/// Values of each type that a text format could spoil, under names that `@Specialize` can rewrite.
final class Elements {
    private Elements() {}

    static boolean booleanAt(int index) {
        return List.of(true, false, true).get(index % 3);
    }

    static byte byteAt(int index) {
        return List.of((byte) 1, Byte.MIN_VALUE, Byte.MAX_VALUE, (byte) -1).get(index % 4);
    }

    static short shortAt(int index) {
        return List.of((short) 1, Short.MIN_VALUE, Short.MAX_VALUE, (short) -1).get(index % 4);
    }

    static char charAt(int index) {
        return List.of('a', '"', '\0', '\u20ac').get(index % 4);
    }

    static int intAt(int index) {
        return List.of(1, Integer.MIN_VALUE, Integer.MAX_VALUE, -1).get(index % 4);
    }

    static long longAt(int index) {
        return List.of(1L, Long.MIN_VALUE, Long.MAX_VALUE - 1, -1L).get(index % 4);
    }

    static float floatAt(int index) {
        return List.of(0.1f, -0.0f, Float.MAX_VALUE, Float.MIN_VALUE).get(index % 4);
    }

    static double doubleAt(int index) {
        return List.of(0.1, -0.0, Double.MAX_VALUE, Double.MIN_VALUE).get(index % 4);
    }
}

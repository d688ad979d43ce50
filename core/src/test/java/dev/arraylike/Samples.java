package dev.arraylike;

import java.util.stream.IntStream;

/// Values of each type, under names that `@Specialize` can rewrite.
public final class Samples {
    private Samples() {}

    public static boolean booleanOf(long n) {
        return n % 3 == 1;
    }

    public static byte byteOf(long n) {
        return (byte) n;
    }

    public static short shortOf(long n) {
        return (short) n;
    }

    public static char charOf(long n) {
        return (char) n;
    }

    public static int intOf(long n) {
        return (int) n;
    }

    public static long longOf(long n) {
        return n;
    }

    public static float floatOf(long n) {
        return (float) n;
    }

    public static double doubleOf(long n) {
        return (double) n;
    }

    /// Serves the narrower integral types too.
    public static long rawBits(int value) {
        return value;
    }

    public static long rawBits(long value) {
        return value;
    }

    public static long rawBits(boolean value) {
        return value ? 1 : 0;
    }

    public static long rawBits(float value) {
        return Float.floatToRawIntBits(value);
    }

    public static long rawBits(double value) {
        return Double.doubleToRawLongBits(value);
    }

    /// Lengths on both sides of every lane count, threshold and block size in the kernels.
    public static int[] boundaryLengths() {
        IntStream near = IntStream.of(96, 128, 256, 512, 2048, 2048 + 32, 2048 + 256, 4096, 6144, 8192)
                .flatMap(n -> IntStream.of(n - 8, n - 1, n, n + 1, n + 7, n + 8, n + 9));
        return IntStream.concat(IntStream.rangeClosed(0, 73), near).toArray();
    }

    public static boolean booleanEdge(int which) {
        return which == 0;
    }

    public static byte byteEdge(int which) {
        return new byte[] {Byte.MIN_VALUE, Byte.MAX_VALUE, 0, 1}[which % 4];
    }

    public static short shortEdge(int which) {
        return new short[] {Short.MIN_VALUE, Short.MAX_VALUE, 0, 1}[which % 4];
    }

    public static char charEdge(int which) {
        return new char[] {Character.MIN_VALUE, Character.MAX_VALUE, 0, 1}[which % 4];
    }

    public static int intEdge(int which) {
        return new int[] {Integer.MIN_VALUE, Integer.MAX_VALUE, 0, 1}[which % 4];
    }

    public static long longEdge(int which) {
        return new long[] {Long.MIN_VALUE, Long.MAX_VALUE, 0, 1}[which % 4];
    }

    public static float floatEdge(int which) {
        return new float[] {
                    Float.NaN,
                    -0f,
                    0,
                    Float.MAX_VALUE,
                    -Float.MAX_VALUE,
                    Float.MIN_VALUE,
                    Float.POSITIVE_INFINITY,
                    Float.NEGATIVE_INFINITY,
                    1
                }
                [which % 9];
    }

    public static double doubleEdge(int which) {
        return new double[] {
                    Double.NaN,
                    -0f,
                    0,
                    Double.MAX_VALUE,
                    -Double.MAX_VALUE,
                    Double.MIN_VALUE,
                    Double.POSITIVE_INFINITY,
                    Double.NEGATIVE_INFINITY,
                    1
                }
                [which % 9];
    }
}

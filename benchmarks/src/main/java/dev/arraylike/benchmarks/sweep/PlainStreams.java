package dev.arraylike.benchmarks.sweep;

import dev.arraylike.DoubleSlice;
import dev.arraylike.IntSlice;
import dev.arraylike.numeric.ByteCasts;
import dev.arraylike.numeric.CharCasts;
import dev.arraylike.numeric.FloatCasts;
import dev.arraylike.numeric.ShortCasts;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/// Streams over arrays and back, as one writes them for each type.
final class PlainStreams {
    private PlainStreams() {}

    static IntStream of(byte[] a, int from, int to) {
        return IntStream.range(from, to).map(i -> a[i]);
    }

    static byte[] toByteArray(IntStream stream) {
        return ByteCasts.cast(IntSlice.wrap(stream.toArray())).intoArray();
    }

    static IntStream of(short[] a, int from, int to) {
        return IntStream.range(from, to).map(i -> a[i]);
    }

    static short[] toShortArray(IntStream stream) {
        return ShortCasts.cast(IntSlice.wrap(stream.toArray())).intoArray();
    }

    static IntStream of(char[] a, int from, int to) {
        return IntStream.range(from, to).map(i -> a[i]);
    }

    static char[] toCharArray(IntStream stream) {
        return CharCasts.cast(IntSlice.wrap(stream.toArray())).intoArray();
    }

    static IntStream of(int[] a, int from, int to) {
        return Arrays.stream(a, from, to);
    }

    static int[] toIntArray(IntStream stream) {
        return stream.toArray();
    }

    static LongStream of(long[] a, int from, int to) {
        return Arrays.stream(a, from, to);
    }

    static long[] toLongArray(LongStream stream) {
        return stream.toArray();
    }

    static DoubleStream of(float[] a, int from, int to) {
        return IntStream.range(from, to).mapToDouble(i -> a[i]);
    }

    static float[] toFloatArray(DoubleStream stream) {
        return FloatCasts.cast(DoubleSlice.wrap(stream.toArray())).intoArray();
    }

    static DoubleStream of(double[] a, int from, int to) {
        return Arrays.stream(a, from, to);
    }

    static double[] toDoubleArray(DoubleStream stream) {
        return stream.toArray();
    }
}

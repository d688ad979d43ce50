package dev.arraylike;

import dev.arraylike.function.LongToBooleanFunction;
import dev.arraylike.function.LongToByteFunction;
import dev.arraylike.function.LongToCharFunction;
import dev.arraylike.function.LongToFloatFunction;
import dev.arraylike.function.LongToShortFunction;
import java.util.function.LongToDoubleFunction;
import java.util.function.LongToIntFunction;
import java.util.function.LongUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/// Connects each element type to the JDK stream that can carry it.
@SuppressWarnings("overloads") // Callers pass a typed function, and its type picks the overload.
final class Streams {
    private Streams() {}

    static Stream<Boolean> of(Watch watch, LongToBooleanFunction element) {
        return indexes(watch).mapToObj(element::applyAsBoolean);
    }

    static IntStream of(Watch watch, LongToByteFunction element) {
        return indexes(watch).mapToInt(element::applyAsByte);
    }

    static IntStream of(Watch watch, LongToShortFunction element) {
        return indexes(watch).mapToInt(element::applyAsShort);
    }

    static IntStream of(Watch watch, LongToCharFunction element) {
        return indexes(watch).mapToInt(element::applyAsChar);
    }

    static IntStream of(Watch watch, LongToIntFunction element) {
        return indexes(watch).mapToInt(element);
    }

    static LongStream of(Watch watch, LongUnaryOperator element) {
        return indexes(watch).map(element);
    }

    static DoubleStream of(Watch watch, LongToFloatFunction element) {
        return indexes(watch).mapToDouble(element::applyAsFloat);
    }

    static DoubleStream of(Watch watch, LongToDoubleFunction element) {
        return indexes(watch).mapToDouble(element);
    }

    static void drain(Stream<Boolean> stream, BooleanVecLike target) {
        stream.forEachOrdered(target::push);
    }

    static void drain(IntStream stream, ByteVecLike target) {
        stream.forEachOrdered(x -> target.push((byte) within(x, Byte.MIN_VALUE, Byte.MAX_VALUE, "byte")));
    }

    static void drain(IntStream stream, ShortVecLike target) {
        stream.forEachOrdered(x -> target.push((short) within(x, Short.MIN_VALUE, Short.MAX_VALUE, "short")));
    }

    static void drain(IntStream stream, CharVecLike target) {
        stream.forEachOrdered(x -> target.push((char) within(x, Character.MIN_VALUE, Character.MAX_VALUE, "char")));
    }

    static void drain(IntStream stream, IntVecLike target) {
        stream.forEachOrdered(target::push);
    }

    static void drain(LongStream stream, LongVecLike target) {
        stream.forEachOrdered(target::push);
    }

    static void drain(DoubleStream stream, FloatVecLike target) {
        stream.forEachOrdered(x -> target.push((float) x));
    }

    static void drain(DoubleStream stream, DoubleVecLike target) {
        stream.forEachOrdered(target::push);
    }

    private static LongStream indexes(Watch watch) {
        return IndexSpliterator.stream(watch, watch.len());
    }

    private static int within(int value, int min, int max, String type) {
        if (value < min || value > max) {
            throw new IllegalArgumentException("the stream's value " + value + " does not fit a " + type);
        }
        return value;
    }
}

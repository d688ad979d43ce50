package dev.arraylike.internal.streams;

import dev.arraylike.function.BooleanConsumer;
import dev.arraylike.function.ByteConsumer;
import dev.arraylike.function.CharConsumer;
import dev.arraylike.function.FloatConsumer;
import dev.arraylike.function.ShortConsumer;
import dev.arraylike.internal.checks.Borrow;
import java.util.function.DoubleConsumer;
import java.util.function.IntConsumer;
import java.util.function.LongConsumer;
import java.util.stream.BaseStream;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/// Connects each element type to the JDK stream that can carry it.
@SuppressWarnings("overloads") // Callers pass a typed function, and its type picks the overload.
public final class Streams {
    private Streams() {}

    public static Stream<Boolean> ofBoolean(Borrow borrow, Elements<BooleanConsumer> elements) {
        return StreamSupport.stream(
                RangeSpliterator.<Boolean>of(borrow, (from, to, action) -> elements.each(from, to, action::accept)),
                false);
    }

    public static IntStream ofByte(Borrow borrow, Elements<ByteConsumer> elements) {
        return ofInt(borrow, (from, to, action) -> elements.each(from, to, action::accept));
    }

    public static IntStream ofShort(Borrow borrow, Elements<ShortConsumer> elements) {
        return ofInt(borrow, (from, to, action) -> elements.each(from, to, action::accept));
    }

    public static IntStream ofChar(Borrow borrow, Elements<CharConsumer> elements) {
        return ofInt(borrow, (from, to, action) -> elements.each(from, to, action::accept));
    }

    public static IntStream ofInt(Borrow borrow, Elements<IntConsumer> elements) {
        return StreamSupport.intStream(new RangeSpliterator.Ints(borrow, elements, 0, borrow.len()), false);
    }

    public static LongStream ofLong(Borrow borrow, Elements<LongConsumer> elements) {
        return StreamSupport.longStream(new RangeSpliterator.Longs(borrow, elements, 0, borrow.len()), false);
    }

    public static DoubleStream ofFloat(Borrow borrow, Elements<FloatConsumer> elements) {
        return ofDouble(borrow, (from, to, action) -> elements.each(from, to, action::accept));
    }

    public static DoubleStream ofDouble(Borrow borrow, Elements<DoubleConsumer> elements) {
        return StreamSupport.doubleStream(new RangeSpliterator.Doubles(borrow, elements, 0, borrow.len()), false);
    }

    public static void drain(Stream<Boolean> stream, BooleanConsumer target) {
        stream.forEachOrdered(target::accept);
    }

    public static void drain(IntStream stream, ByteConsumer target) {
        stream.forEachOrdered(x -> target.accept((byte) within(x, Byte.MIN_VALUE, Byte.MAX_VALUE, "byte")));
    }

    public static void drain(IntStream stream, ShortConsumer target) {
        stream.forEachOrdered(x -> target.accept((short) within(x, Short.MIN_VALUE, Short.MAX_VALUE, "short")));
    }

    public static void drain(IntStream stream, CharConsumer target) {
        stream.forEachOrdered(x -> target.accept((char) within(x, Character.MIN_VALUE, Character.MAX_VALUE, "char")));
    }

    public static void drain(IntStream stream, IntConsumer target) {
        stream.forEachOrdered(target);
    }

    public static void drain(LongStream stream, LongConsumer target) {
        stream.forEachOrdered(target);
    }

    public static void drain(DoubleStream stream, FloatConsumer target) {
        stream.forEachOrdered(x -> target.accept((float) x));
    }

    public static void drain(DoubleStream stream, DoubleConsumer target) {
        stream.forEachOrdered(target);
    }

    /// Collects the stream with its own `toArray`, if that returns the type `array`. Otherwise returns null without
    /// consuming the stream.
    @SuppressWarnings("unchecked")
    public static <A> @Nullable A toArray(BaseStream<?, ?> stream, Class<A> array) {
        return (A)
                switch (stream) {
                    case IntStream ints when array == int[].class -> ints.toArray();
                    case LongStream longs -> longs.toArray();
                    case DoubleStream doubles when array == double[].class -> doubles.toArray();
                    default -> null;
                };
    }

    private static int within(int value, int min, int max, String type) {
        if (value < min || value > max) {
            throw new IllegalArgumentException("the stream's value " + value + " does not fit a " + type);
        }
        return value;
    }
}

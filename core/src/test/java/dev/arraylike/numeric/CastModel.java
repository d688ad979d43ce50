package dev.arraylike.numeric;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.arraylike.ArrayView;
import dev.arraylike.ByteArrayView;
import dev.arraylike.ByteSamples;
import dev.arraylike.CharArrayView;
import dev.arraylike.CharSamples;
import dev.arraylike.DoubleArrayView;
import dev.arraylike.DoubleSamples;
import dev.arraylike.FloatArrayView;
import dev.arraylike.FloatSamples;
import dev.arraylike.IntArrayView;
import dev.arraylike.IntSamples;
import dev.arraylike.LongArrayView;
import dev.arraylike.LongSamples;
import dev.arraylike.ShortArrayView;
import dev.arraylike.ShortSamples;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.Method;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/// Checks the casts to one type from every other, against the JVM's own conversions.
final class CastModel {
    private CastModel() {}

    static void check(Class<?> target, Class<?> casts) {
        ByteSamples.awkwardArrays()
                .forEach(x -> check(target, casts, ByteArrayView.class, ByteSamples.stored(new Random(x.length), x)));
        ShortSamples.awkwardArrays()
                .forEach(x -> check(target, casts, ShortArrayView.class, ShortSamples.stored(new Random(x.length), x)));
        CharSamples.awkwardArrays()
                .forEach(x -> check(target, casts, CharArrayView.class, CharSamples.stored(new Random(x.length), x)));
        IntSamples.awkwardArrays()
                .forEach(x -> check(target, casts, IntArrayView.class, IntSamples.stored(new Random(x.length), x)));
        LongSamples.awkwardArrays()
                .forEach(x -> check(target, casts, LongArrayView.class, LongSamples.stored(new Random(x.length), x)));
        FloatSamples.awkwardArrays()
                .forEach(x -> check(target, casts, FloatArrayView.class, FloatSamples.stored(new Random(x.length), x)));
        DoubleSamples.awkwardArrays()
                .forEach(x ->
                        check(target, casts, DoubleArrayView.class, DoubleSamples.stored(new Random(x.length), x)));
    }

    private static void check(Class<?> target, Class<?> casts, Class<?> viewType, ArrayView<?> source) {
        try {
            MethodHandle javaCast = MethodHandles.explicitCastArguments(
                    MethodHandles.identity(target),
                    MethodType.methodType(target, viewType.getMethod("first").getReturnType()));
            List<Object> expected = new ArrayList<>();
            int firstChanged = -1;
            for (Object element : source) {
                expected.add(javaCast.invoke(element));
                if (firstChanged < 0 && !exactly(element).equals(exactly(expected.getLast()))) {
                    firstChanged = expected.size() - 1;
                }
            }
            assertThat(call(casts.getMethod("cast", viewType), source)).isEqualTo(expected);
            Method exact = casts.getMethod("exact", viewType);
            if (firstChanged < 0) {
                assertThat(call(exact, source)).isEqualTo(expected);
            } else {
                assertThatThrownBy(() -> call(exact, source))
                        .cause()
                        .isInstanceOf(ArithmeticException.class)
                        .hasMessageContaining(" at index " + firstChanged + " is not exactly a Java " + target);
            }
        } catch (Throwable e) {
            throw new AssertionError(viewType.getSimpleName() + " to " + target, e);
        }
    }

    private static Object call(Method method, ArrayView<?> source) throws ReflectiveOperationException {
        return ((ArrayView<?>) method.invoke(null, source)).asList();
    }

    private static Object exactly(Object element) {
        if (element instanceof Long whole) {
            return new BigDecimal(whole);
        }
        double value = element instanceof Character c ? c : ((Number) element).doubleValue();
        return Double.isFinite(value) ? new BigDecimal(value) : Double.valueOf(value);
    }
}

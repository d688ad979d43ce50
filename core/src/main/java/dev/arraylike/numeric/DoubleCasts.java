package dev.arraylike.numeric;

import dev.arraylike.ArrayView;
import dev.arraylike.ByteArrayView;
import dev.arraylike.CharArrayView;
import dev.arraylike.DoubleArrayView;
import dev.arraylike.DoubleBox;
import dev.arraylike.FloatArrayView;
import dev.arraylike.IntArrayView;
import dev.arraylike.LongArrayView;
import dev.arraylike.ShortArrayView;
import dev.arraylike.annotation.Except;
import dev.arraylike.annotation.Keep;
import dev.arraylike.annotation.Specialize;
import dev.arraylike.internal.access.Results;
import dev.arraylike.kernel.convert.DoubleCasting;
import dev.arraylike.kernel.memory.Range;

/// Converts the elements of any numeric view to `double`. The result is on the heap, so its length must fit in an
/// `int`.
///
/// ```java
/// DoubleBox converted = DoubleCasts.cast(counts);
/// ```
@Specialize
@Except(boolean.class)
public final class DoubleCasts {
    private DoubleCasts() {}

    /// Converts each element with Java's cast to `double`, which may round, wrap or saturate. Takes linear time.
    public static DoubleBox cast(ByteArrayView source) {
        return convert(source, false);
    }

    /// As [#cast(ByteArrayView)], for this source type.
    public static DoubleBox cast(ShortArrayView source) {
        return convert(source, false);
    }

    /// As [#cast(ByteArrayView)], for this source type.
    public static DoubleBox cast(CharArrayView source) {
        return convert(source, false);
    }

    /// As [#cast(ByteArrayView)], for this source type.
    public static DoubleBox cast(IntArrayView source) {
        return convert(source, false);
    }

    /// As [#cast(ByteArrayView)], for this source type.
    public static DoubleBox cast(LongArrayView source) {
        return convert(source, false);
    }

    /// As [#cast(ByteArrayView)], for this source type.
    public static DoubleBox cast(FloatArrayView source) {
        return convert(source, false);
    }

    /// As [#cast(ByteArrayView)], for this source type.
    public static DoubleBox cast(@Keep DoubleArrayView source) {
        return convert(source, false);
    }

    /// As [#cast(ByteArrayView)], but throws if the cast would change a value. NaN fits only the floating types.
    /// Negative zero fits every type.
    ///
    /// @throws ArithmeticException naming the first element that does not fit
    public static DoubleBox exact(ByteArrayView source) {
        return convert(source, true);
    }

    /// As [#exact(ByteArrayView)], for this source type.
    public static DoubleBox exact(ShortArrayView source) {
        return convert(source, true);
    }

    /// As [#exact(ByteArrayView)], for this source type.
    public static DoubleBox exact(CharArrayView source) {
        return convert(source, true);
    }

    /// As [#exact(ByteArrayView)], for this source type.
    public static DoubleBox exact(IntArrayView source) {
        return convert(source, true);
    }

    /// As [#exact(ByteArrayView)], for this source type.
    public static DoubleBox exact(LongArrayView source) {
        return convert(source, true);
    }

    /// As [#exact(ByteArrayView)], for this source type.
    public static DoubleBox exact(FloatArrayView source) {
        return convert(source, true);
    }

    /// As [#exact(ByteArrayView)], for this source type.
    public static DoubleBox exact(@Keep DoubleArrayView source) {
        return convert(source, true);
    }

    private static DoubleBox convert(ArrayView<?> view, boolean exact) {
        try (Range elements = NumericViews.open(view)) {
            double[] converted = new double[Results.length(elements.len())];
            int changed = DoubleCasting.cast(elements, converted, exact);
            if (changed >= 0) {
                throw NumericViews.doesNotFit(view, changed, double.class);
            }
            return DoubleBox.adopt(converted);
        }
    }
}

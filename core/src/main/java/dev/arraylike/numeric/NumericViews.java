package dev.arraylike.numeric;

import dev.arraylike.ArrayView;
import dev.arraylike.ByteArrayView;
import dev.arraylike.CharArrayView;
import dev.arraylike.DoubleArrayView;
import dev.arraylike.FloatArrayView;
import dev.arraylike.IntArrayView;
import dev.arraylike.LongArrayView;
import dev.arraylike.ShortArrayView;
import dev.arraylike.internal.access.ByteAccess;
import dev.arraylike.internal.access.CharAccess;
import dev.arraylike.internal.access.DoubleAccess;
import dev.arraylike.internal.access.FloatAccess;
import dev.arraylike.internal.access.IntAccess;
import dev.arraylike.internal.access.LongAccess;
import dev.arraylike.internal.access.ShortAccess;
import dev.arraylike.kernel.memory.Range;

/// The operations that a cast needs on its source, for a view of any numeric type.
final class NumericViews {
    private NumericViews() {}

    static Range open(ArrayView<?> view) {
        return switch (view) {
            case ByteArrayView x -> ByteAccess.of(x.asSlice());
            case ShortArrayView x -> ShortAccess.of(x.asSlice());
            case CharArrayView x -> CharAccess.of(x.asSlice());
            case IntArrayView x -> IntAccess.of(x.asSlice());
            case LongArrayView x -> LongAccess.of(x.asSlice());
            case FloatArrayView x -> FloatAccess.of(x.asSlice());
            default -> DoubleAccess.of(((DoubleArrayView) view).asSlice());
        };
    }

    static ArithmeticException doesNotFit(ArrayView<?> view, int index, Class<?> target) {
        Object element = view.getBoxed(index);
        Object number = element instanceof Character c ? Integer.valueOf(c) : element;
        return new ArithmeticException(
                "the element " + number + " at index " + index + " is not exactly a Java " + target);
    }
}

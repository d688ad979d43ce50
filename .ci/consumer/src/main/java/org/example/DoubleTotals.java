package org.example;

import dev.arraylike.DoubleArrayView;
import dev.arraylike.annotation.Keep;
import dev.arraylike.annotation.Only;
import dev.arraylike.annotation.Specialize;
import dev.arraylike.annotation.Wide;

@Specialize(from = double.class, to = int.class)
final class DoubleTotals {
    private DoubleTotals() {}

    static @Wide double total(DoubleArrayView values) {
        return values.sum();
    }

    static @Keep double mean(DoubleArrayView values) {
        return values.mean();
    }

    @Only(double.class)
    static boolean hasNaN(DoubleArrayView values) {
        return values.contains(Double.NaN);
    }
}

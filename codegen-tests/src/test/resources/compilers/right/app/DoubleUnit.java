package app;

import dev.arraylike.DoubleArrayView;
import dev.arraylike.annotation.FixedArray;
import dev.arraylike.annotation.Keep;
import dev.arraylike.annotation.Only;
import dev.arraylike.annotation.Specialize;
import dev.arraylike.annotation.Wide;
import java.util.List;
import java.util.function.*;

/** Lengths in µm, as `double`. */
@Specialize(to = {float.class, int.class})
@FixedArray(name = "Double2", element = double.class, length = 2)
public class DoubleUnit {
    @Keep
    static double größeAsDouble() {
        return 1.5;
    }

    @Wide
    double total(DoubleArrayView values, DoubleUnaryOperator scale) {
        return values.sum() + scale.applyAsDouble(new Double2().first());
    }

    @Only(float.class)
    double largest(List<Double> values) {
        return values.stream().mapToDouble(value -> value).max().getAsDouble();
    }

    public static Object run() {
        return DoubleLabel.of(größeAsDouble()) + " µm";
    }
}

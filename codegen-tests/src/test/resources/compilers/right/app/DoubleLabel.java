package app;

import dev.arraylike.annotation.*;

@Specialize(to = {float.class, int.class, long.class})
@Except(long.class)
class DoubleLabel {
    @Keep
    static String of(double value) {
        return DoubleUnit.größeAsDouble() == value ? "same" : "other";
    }
}

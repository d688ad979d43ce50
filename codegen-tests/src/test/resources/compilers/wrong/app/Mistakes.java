package app;

import dev.arraylike.ByteArrayView;
import dev.arraylike.annotation.*;

// Each line that ends in a comment gets a message with those words.
class Mistakes {
    @FixedArray(name = "Empty", element = int.class, length = 0) // length must be at least 1
    static class NoLength {}

    @SmallVec(name = "Texts", element = String.class, inline = 2) // must be a primitive type
    static class NoPrimitive {}

    @Columns(offHeap = true)
    record Named(String name) {} // the component name is a reference

    @Detach
    record Viewed(ByteArrayView bytes) {} // the component bytes cannot be detached

    @Specialize // DoubleNested is nested
    static class DoubleNested {}
}

@Specialize(to = int.class)
class DoubleHalf {
    double half(double x) { return x / 2; } // this division drops its fraction
}

package dev.arraylike.kernel.jvm;

import jdk.incubator.vector.VectorShape;

/// Asks the Vector API for its width, in a class that is loaded only where the API is present.
final class VectorWidth {
    private VectorWidth() {}

    static int bits() {
        return VectorShape.preferredShape().vectorBitSize();
    }
}

package dev.arraylike.kernel.jvm;

import jdk.incubator.vector.VectorShape;

/// Asks the Vector API for its preferred width. This is a separate class so that it is loaded only if the API is
/// present.
final class VectorWidth {
    private VectorWidth() {}

    static int bits() {
        return VectorShape.preferredShape().vectorBitSize();
    }
}

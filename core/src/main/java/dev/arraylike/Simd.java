package dev.arraylike;

import dev.arraylike.kernel.jvm.VectorSupport;

/// Tells whether the kernels use the Vector API. Results have the same bits either way.
///
/// They do when the JVM was started with `--add-modules jdk.incubator.vector`, compiles with C2, and has vectors of
/// at least 128 bits, which on x86 need AVX. The choice is made once.
///
/// Each kernel still starts on its scalar path, and changes over after some 67 million elements, so that a short
/// program
/// does not pay for loading the API.
public final class Simd {
    private Simd() {}

    /// Returns whether the kernels use the Vector API.
    public static boolean isEnabled() {
        return VectorSupport.ENABLED;
    }

    /// Returns one line that starts with `vector` or `scalar` and says why, such as `vector (512-bit)`.
    public static String describe() {
        return VectorSupport.DESCRIPTION;
    }
}

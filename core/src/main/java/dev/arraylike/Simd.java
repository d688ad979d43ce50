package dev.arraylike;

import dev.arraylike.kernel.jvm.VectorSupport;

/// Tells whether the kernels use the Vector API. Results have the same bits either way.
///
/// They use it if the JVM was started with `--add-modules jdk.incubator.vector`, compiles with C2, and has vectors of
/// at least 128 bits. On x86, that also needs AVX. The choice is made once.
///
/// Even then, each kind of kernel runs scalar code for its first hundred calls or 2^26 elements, whichever comes
/// first. A short program therefore does not pay for loading the API.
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

package dev.arraylike.kernel.memory;

import java.lang.foreign.MemorySegment;
import java.nio.ByteBuffer;

/// Decides how memory may be read that could be part of a mapped file.
///
/// Reading past the end of a file that has been shortened raises SIGBUS. HotSpot turns that into an `InternalError`
/// only for bulk copies and for the instructions that its signal handler knows. Anything else kills the JVM. So:
///
/// - The Vector API and `MemorySegment.mismatch` never see memory for which [#mayBeMapped] is true. They get a copy
///   from [DoubleScratch#forVectors].
/// - Every single element that is read from a segment goes through `loaded`. On x86, C2 merges a four-byte load
///   with a later widening to `long` into one `movslq`, which the handler cannot decode. That widening may be in a
///   lambda or a loop of the user's, so it has to be prevented at the load.
///
/// `ArchitectureTest` checks that no method reads a segment without calling `loaded`.
public final class MappedMemory {
    /// The kind of scope that a segment over a direct buffer has.
    private static final Class<?> BUFFER_SCOPE =
            MemorySegment.ofBuffer(ByteBuffer.allocateDirect(0)).scope().getClass();

    /// Always zero. It must not be `final`: the JIT would then remove the exclusive or that separates a load from
    /// its use.
    @SuppressWarnings("FieldCanBeFinal")
    private static int opaqueZero;

    private MappedMemory() {}

    /// Whether the segment may be part of a file. A `FloatBuffer` over a mapping does not say so, so any direct
    /// buffer may be.
    public static boolean mayBeMapped(MemorySegment segment) {
        return segment.isMapped() || (segment.scope().getClass() == BUFFER_SCOPE && segment.isNative());
    }

    /// Returns `element`, which has just been read from a segment.
    public static int loaded(int element) {
        return element ^ opaqueZero;
    }

    /// As for `int`, since the caller may take its raw bits.
    public static float loaded(float element) {
        return Float.intBitsToFloat(Float.floatToRawIntBits(element) ^ opaqueZero);
    }

    // Every instruction that loads one of the other types is safe. These overloads let a prototype call loaded.

    public static boolean loaded(boolean element) {
        return element;
    }

    public static byte loaded(byte element) {
        return element;
    }

    public static short loaded(short element) {
        return element;
    }

    public static char loaded(char element) {
        return element;
    }

    public static long loaded(long element) {
        return element;
    }

    public static double loaded(double element) {
        return element;
    }
}

package dev.arraylike.kernel.memory;

import java.lang.foreign.MemorySegment;
import java.nio.ByteBuffer;

/// Decides how memory may be read that could be part of a mapped file.
///
/// Reading past the end of a file that has been shortened raises SIGBUS. In compiled code, HotSpot's signal handler
/// skips the instruction and throws an `InternalError` a little later. That can kill the JVM in three ways:
///
/// 1. The handler does not expect the Vector API or `MemorySegment.mismatch` to fault. So they never see memory for
///    which [#mayBeMapped] is true, and get a copy from [DoubleScratch#forVectors].
/// 2. On x86, C2 merges a four-byte load with a later widening to `long` into a `movslq`, which the handler cannot
///    decode.
/// 3. A skipped load leaves any value in its register. C2 trusts a `byte` or a `char` to be in its type's range, and
///    drops the bounds check when it indexes a table.
///
/// The widening or the table may be in the user's lambda, so 2 and 3 are prevented at the load: every element that
/// is read from a segment goes through `asDouble(opaque(bits(…)))`, or its twin for the type. These are three methods
/// because C2 inlines from a rarely taken branch only what has at most six bytes of code. `ArchitectureTest` checks
/// that no method reads a segment without them. They stop the JIT from vectorising loops over narrow types, so the
/// loads in such loops skip them for a [#PLAIN_SEGMENT].
public final class MappedMemory {
    /// The kind of scope that a segment over a direct buffer has.
    private static final Class<?> BUFFER_SCOPE =
            MemorySegment.ofBuffer(ByteBuffer.allocateDirect(0)).scope().getClass();

    /// The class of a segment that is neither mapped nor on the heap. Comparing classes needs no call, which the
    /// JIT might fail to inline into the user's loop.
    public static final Class<?> PLAIN_SEGMENT = MemorySegment.NULL.getClass();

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

    /// Returns `bits`, in a way that the JIT cannot see through.
    public static int opaque(int bits) {
        return bits ^ opaqueZero;
    }

    // Any eight bytes are a valid long or double, and the JDK makes a boolean by comparing with zero.

    public static long opaque(long bits) {
        return bits;
    }

    public static double opaque(double bits) {
        return bits;
    }

    public static boolean opaque(boolean bits) {
        return bits;
    }

    public static int bits(float element) {
        return Float.floatToRawIntBits(element);
    }

    public static int bits(int element) {
        return element;
    }

    public static long bits(long element) {
        return element;
    }

    public static double bits(double element) {
        return element;
    }

    public static boolean bits(boolean element) {
        return element;
    }

    public static float asFloat(int bits) {
        return Float.intBitsToFloat(bits);
    }

    public static byte asByte(int bits) {
        return (byte) bits;
    }

    public static short asShort(int bits) {
        return (short) bits;
    }

    public static char asChar(int bits) {
        return (char) bits;
    }

    public static int asInt(int bits) {
        return bits;
    }

    public static long asLong(long bits) {
        return bits;
    }

    public static double asDouble(double bits) {
        return bits;
    }

    public static boolean asBoolean(boolean bits) {
        return bits;
    }
}

package dev.arraylike.kernel.memory;

import java.lang.foreign.MemorySegment;
import java.nio.ByteBuffer;

/// Makes it safe to read memory that may be part of a mapped file.
///
/// Reading past the end of a file that has been shortened raises SIGBUS. In compiled code, HotSpot's signal handler
/// skips the instruction and throws an `InternalError` a little later. That can kill the JVM in three ways:
///
/// 1. The handler does not expect the Vector API or `MemorySegment.mismatch` to fault. So they are never given memory
///    for which [#mayBeMapped] is true. They get a copy from [DoubleScratch#forVectors] instead.
/// 2. On x86, C2 merges a four-byte load with a later widening to `long` into a `movslq`, which the handler cannot
///    decode.
/// 3. A skipped load leaves any value in its register. C2 trusts a `byte` or a `char` to be in its type's range, and
///    drops the bounds check when it indexes a table.
///
/// The widening or the table lookup may be in the user's lambda, so cases 2 and 3 must be prevented at the load. Every
/// read of an element from a segment therefore has a *guard*: `asDouble(opaque(bits(…)))`, or the equivalent for its
/// type. `ArchitectureTest` checks this.
///
/// The guard is three methods because, in a rarely taken branch, C2 inlines only methods of at most six bytes of
/// bytecode.
///
/// The guard stops the JIT from vectorising loops over narrow types. Such loops therefore skip it for a
/// [#PLAIN_SEGMENT], which is never mapped.
public final class MappedMemory {
    /// The kind of scope that a segment over a direct buffer has.
    private static final Class<?> BUFFER_SCOPE =
            MemorySegment.ofBuffer(ByteBuffer.allocateDirect(0)).scope().getClass();

    /// The class of a segment that is neither mapped nor on the heap. Comparing classes avoids a method call, which
    /// the JIT might fail to inline into the user's loop.
    public static final Class<?> PLAIN_SEGMENT = MemorySegment.NULL.getClass();

    /// Always zero. Must not be `final`, or the JIT would constant-fold the XOR that separates a load from its use.
    @SuppressWarnings("FieldCanBeFinal")
    private static int opaqueZero;

    private MappedMemory() {}

    /// Whether the segment may be part of a file. A segment over a `FloatBuffer` does not report that it is mapped,
    /// so every direct buffer counts as possibly mapped.
    public static boolean mayBeMapped(MemorySegment segment) {
        return segment.isMapped() || (segment.scope().getClass() == BUFFER_SCOPE && segment.isNative());
    }

    /// Returns `bits` unchanged, in a way that the JIT cannot optimise away.
    public static int opaque(int bits) {
        return bits ^ opaqueZero;
    }

    // These need no guard: any eight bytes are a valid long or double, and the JDK reads a boolean as byte != 0.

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

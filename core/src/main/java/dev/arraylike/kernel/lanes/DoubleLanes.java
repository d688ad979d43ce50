package dev.arraylike.kernel.lanes;

import static dev.arraylike.kernel.memory.DoubleMemory.BYTES;

import dev.arraylike.annotation.Except;
import dev.arraylike.annotation.Specialize;
import java.lang.foreign.MemorySegment;
import java.nio.ByteOrder;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorShape;
import jdk.incubator.vector.VectorSpecies;

/// Loads and stores vectors in an array or a segment.
///
/// Kernels declare the results with `var`. The same prototype then works with [CharLanes] and [BooleanLanes], whose
/// element types have no vector class of their own.
@Specialize
@Except({boolean.class, char.class})
public final class DoubleLanes {
    public static final VectorSpecies<Double> SPECIES = DoubleVector.SPECIES_PREFERRED;
    public static final int COUNT = SPECIES.length();

    /// The species to load when widening to a vector of `long`. It has the same number of lanes, or more if it
    /// would otherwise be under the minimum of 64 bits.
    public static final VectorSpecies<Double> WIDENING = SPECIES.withShape(
            VectorShape.forBitSize(Math.max(Long.SIZE, SPECIES.vectorBitSize() / Long.SIZE * SPECIES.elementSize())));

    public static final ByteOrder ORDER = ByteOrder.nativeOrder();

    private DoubleLanes() {}

    public static DoubleVector broadcast(double value) {
        return DoubleVector.broadcast(SPECIES, value);
    }

    /// Loads from index `i + k`. The loop counter `k` is a separate `int`, which allows range-check elimination.
    public static DoubleVector load(VectorSpecies<Double> species, Object a, long i, int k) {
        return a instanceof double[] array
                ? DoubleVector.fromArray(species, array, (int) i + k)
                : DoubleVector.fromMemorySegment(species, (MemorySegment) a, i * BYTES + k * BYTES, ORDER);
    }

    public static void store(DoubleVector vector, Object a, long i, int k) {
        if (a instanceof double[] array) {
            vector.intoArray(array, (int) i + k);
        } else {
            vector.intoMemorySegment((MemorySegment) a, i * BYTES + k * BYTES, ORDER);
        }
    }
}

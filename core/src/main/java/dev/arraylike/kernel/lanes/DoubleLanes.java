package dev.arraylike.kernel.lanes;

import static dev.arraylike.kernel.memory.DoubleMemory.BYTES;

import dev.arraylike.annotation.Except;
import dev.arraylike.annotation.Specialize;
import java.lang.foreign.MemorySegment;
import java.nio.ByteOrder;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorShape;
import jdk.incubator.vector.VectorSpecies;

/// Moves vectors to and from either kind of storage.
///
/// Kernels hold the results in `var`s, so that one prototype also serves [CharLanes] and [BooleanLanes], whose types
/// have no vector class of their own.
@Specialize
@Except({boolean.class, char.class})
public final class DoubleLanes {
    public static final VectorSpecies<Double> SPECIES = DoubleVector.SPECIES_PREFERRED;
    public static final int COUNT = SPECIES.length();

    /// As many lanes as a vector of `long` has, or more: no vector has fewer than 64 bits.
    public static final VectorSpecies<Double> WIDENING = SPECIES.withShape(
            VectorShape.forBitSize(Math.max(Long.SIZE, SPECIES.vectorBitSize() / Long.SIZE * SPECIES.elementSize())));

    public static final ByteOrder ORDER = ByteOrder.nativeOrder();

    private DoubleLanes() {}

    public static DoubleVector broadcast(double value) {
        return DoubleVector.broadcast(SPECIES, value);
    }

    /// Loads from index `i + k`. A loop counts `k` as an `int`, which lets the JIT drop its range checks.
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

package dev.arraylike.kernel.lanes;

import static dev.arraylike.kernel.memory.CharMemory.BYTES;

import java.lang.foreign.MemorySegment;
import jdk.incubator.vector.ShortVector;
import jdk.incubator.vector.VectorSpecies;

/// [ShortLanes] for `char`. Equality and wrapping arithmetic work unchanged. Code that compares or widens lanes must
/// allow for `char` being unsigned.
public final class CharLanes {
    public static final VectorSpecies<Short> SPECIES = ShortLanes.SPECIES;
    public static final VectorSpecies<Short> WIDENING = ShortLanes.WIDENING;
    public static final int COUNT = SPECIES.length();

    private CharLanes() {}

    public static ShortVector broadcast(char value) {
        return ShortLanes.broadcast((short) value);
    }

    public static ShortVector load(VectorSpecies<Short> species, Object a, long i, int k) {
        return a instanceof char[] array
                ? ShortVector.fromCharArray(species, array, (int) i + k)
                : ShortVector.fromMemorySegment(species, (MemorySegment) a, i * BYTES + k * BYTES, ShortLanes.ORDER);
    }

    public static void store(ShortVector vector, Object a, long i, int k) {
        if (a instanceof char[] array) {
            vector.intoCharArray(array, (int) i + k);
        } else {
            vector.intoMemorySegment((MemorySegment) a, i * BYTES + k * BYTES, ShortLanes.ORDER);
        }
    }
}

package dev.arraylike.kernel;

import static dev.arraylike.kernel.CharMemory.BYTES;

import java.lang.foreign.MemorySegment;
import jdk.incubator.vector.ShortVector;
import jdk.incubator.vector.VectorSpecies;

/// [ShortLanes] for `char`. Equality and wrapping arithmetic are the same; order and widening have to mind the sign.
final class CharLanes {
    static final VectorSpecies<Short> SPECIES = ShortLanes.SPECIES;
    static final VectorSpecies<Short> WIDENING = ShortLanes.WIDENING;
    static final int COUNT = SPECIES.length();

    private CharLanes() {}

    static ShortVector broadcast(char value) {
        return ShortLanes.broadcast((short) value);
    }

    static ShortVector load(VectorSpecies<Short> species, Object a, long i, int k) {
        return a instanceof char[] array
                ? ShortVector.fromCharArray(species, array, (int) i + k)
                : ShortVector.fromMemorySegment(species, (MemorySegment) a, i * BYTES + k * BYTES, ShortLanes.ORDER);
    }

    static void store(ShortVector vector, Object a, long i, int k) {
        if (a instanceof char[] array) {
            vector.intoCharArray(array, (int) i + k);
        } else {
            vector.intoMemorySegment((MemorySegment) a, i * BYTES + k * BYTES, ShortLanes.ORDER);
        }
    }
}

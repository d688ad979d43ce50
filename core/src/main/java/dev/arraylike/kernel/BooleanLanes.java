package dev.arraylike.kernel;

import java.lang.foreign.MemorySegment;
import jdk.incubator.vector.ByteVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;

/// [ByteLanes] for `boolean`, as zeros and ones.
final class BooleanLanes {
    static final VectorSpecies<Byte> SPECIES = ByteLanes.SPECIES;
    static final int COUNT = SPECIES.length();

    private BooleanLanes() {}

    static ByteVector broadcast(boolean value) {
        return ByteLanes.broadcast((byte) (value ? 1 : 0));
    }

    static ByteVector load(VectorSpecies<Byte> species, Object a, long i, int k) {
        if (a instanceof boolean[] array) {
            return ByteVector.fromBooleanArray(species, array, (int) i + k);
        }
        // A file or a wrapped segment may hold any non-zero byte for true.
        ByteVector bytes = ByteVector.fromMemorySegment(species, (MemorySegment) a, i + k, ByteLanes.ORDER);
        return bytes.blend((byte) 1, bytes.compare(VectorOperators.NE, (byte) 0));
    }
}

package dev.arraylike.kernel.lanes;

import java.lang.foreign.MemorySegment;
import jdk.incubator.vector.ByteVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;

/// [ByteLanes] for `boolean`, as zeros and ones.
public final class BooleanLanes {
    public static final VectorSpecies<Byte> SPECIES = ByteLanes.SPECIES;
    public static final int COUNT = SPECIES.length();

    private BooleanLanes() {}

    public static ByteVector broadcast(boolean value) {
        return ByteLanes.broadcast((byte) (value ? 1 : 0));
    }

    public static ByteVector load(VectorSpecies<Byte> species, Object a, long i, int k) {
        if (a instanceof boolean[] array) {
            return ByteVector.fromBooleanArray(species, array, (int) i + k);
        }
        // A file or a wrapped segment may hold any non-zero byte for true.
        ByteVector bytes = ByteVector.fromMemorySegment(species, (MemorySegment) a, i + k, ByteLanes.ORDER);
        return bytes.blend((byte) 1, bytes.compare(VectorOperators.NE, (byte) 0));
    }
}

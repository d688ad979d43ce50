package dev.arraylike;

import dev.arraylike.annotation.Only;
import dev.arraylike.annotation.Specialize;
import java.util.Arrays;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("kernel")
@Specialize
class DoublePinnedTest {
    private static final int STORAGES = 4;

    private static void assertPinned(String name, BiFunction<DoubleMutSlice, DoubleMutSlice, Object> operation) {
        for (int storage = 0; storage < STORAGES; storage++) {
            int first = storage;
            Pinned.assertGives(double.class + "." + name, len -> {
                Random random = new Random(len);
                return operation.apply(
                        DoubleSamples.slices(DoubleSamples.random(random, len)).get(first),
                        DoubleSamples.slices(DoubleSamples.random(random, len)).get((first + len) % STORAGES));
            });
        }
    }

    @Only({float.class, double.class})
    @Test
    void sumsKeepTheirBits() {
        assertPinned("sum", (a, _) -> a.sum());
        assertPinned("dot", DoubleSlice::dot);
        assertPinned("squaredDistance", DoubleSlice::squaredDistance);
    }

    @Test
    void hashCodesStay() {
        assertPinned("hashCode", (a, _) -> a.hashCode());
    }

    @Test
    void seededShuffleKeepsItsOrder() {
        assertPinned("shuffle", (a, b) -> {
            a.shuffle(new Random(1));
            b.shuffle(new SplittableRandom(2));
            return Arrays.hashCode(a.toArray()) + "/" + Arrays.hashCode(b.toArray());
        });
    }
}

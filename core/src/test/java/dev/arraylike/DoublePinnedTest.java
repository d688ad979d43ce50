package dev.arraylike;

import dev.arraylike.annotation.Except;
import dev.arraylike.annotation.Only;
import dev.arraylike.annotation.Specialize;
import dev.arraylike.numeric.DoubleStats;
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

    @Except(boolean.class)
    @Test
    void statisticsKeepTheirBits() {
        assertPinned("mean", (a, _) -> a.isEmpty() ? "none" : a.mean());
        assertPinned("variance", (a, _) -> a.isEmpty() ? "none" : DoubleStats.variance(a));
        assertPinned("sampleStd", (a, _) -> a.len() < 2 ? "none" : DoubleStats.std(a, 1));
        assertPinned("norm", (a, _) -> DoubleStats.norm(a));
        assertPinned("cosine", DoubleStats::cosine);
        assertPinned("quantile", (a, _) -> a.isEmpty() ? "none" : DoubleStats.quantile(a, 0.37));
        assertPinned("median", (a, _) -> a.isEmpty() ? "none" : DoubleStats.median(a));
    }

    /// Such values take the passes that rescale them.
    @Only(double.class)
    @Test
    void statisticsOfExtremeValuesKeepTheirBits() {
        assertPinned(
                "hugeMean", (a, _) -> a.isEmpty() ? "none" : scaled(a, 0x1p984).mean());
        assertPinned("hugeNorm", (a, _) -> DoubleStats.norm(scaled(a, 0x1p700)));
        assertPinned("tinyNorm", (a, _) -> DoubleStats.norm(scaled(a, 0x1p-700)));
        assertPinned("extremeCosine", (a, b) -> DoubleStats.cosine(scaled(a, 0x1p700), scaled(b, 0x1p-700)));
    }

    @Only(double.class)
    private static DoubleSlice scaled(DoubleMutSlice values, double factor) {
        values.scale(factor);
        return values;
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

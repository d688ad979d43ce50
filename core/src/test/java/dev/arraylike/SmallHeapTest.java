package dev.arraylike;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SmallHeapTest {
    @Test
    void containersLargerThanTheHeapNeedNoCopyOnIt() throws Exception {
        assertThat(Jvm.run(Program.class, "-Xmx32m")).isEqualToIgnoringWhitespace("100000000 0 CapacityException");
    }

    /// The heap has room for the 160 MB of elements, the 16 MB of scratch, and little else.
    @Tag("slow")
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void sortingNeedsAtMostSixteenMegabytesOfScratch(boolean offHeap) throws Exception {
        assertThat(Jvm.run(Sorting.class, "-XX:+UseG1GC", offHeap ? "-Xmx26m" : "-Xmx190m", "-DoffHeap=" + offHeap))
                .isEqualToIgnoringWhitespace("true".repeat(6));
    }

    static final class Sorting {
        private static final int LEN = 20_000_000;

        private Sorting() {}

        static void main() {
            DoubleOwner box = Boolean.getBoolean("offHeap") ? DoubleOffHeapBox.zeros(LEN) : DoubleBox.zeros(LEN);
            SplittableRandom random = new SplittableRandom(1);
            for (IntToDoubleFunction shape : List.<IntToDoubleFunction>of(
                    _ -> random.nextGaussian(),
                    i -> i < LEN / 3 ? random.nextInt(LEN) : i % (LEN / 3),
                    i -> i % 7_000_000,
                    i -> i % 20_000 == 0 ? random.nextInt(LEN) : i,
                    i -> i % 9 == 0 ? random.nextGaussian() : 0,
                    _ -> 0 * random.nextGaussian())) {
                box.setAll(shape);
                box.sort();
                System.out.println(box.isSorted());
            }
        }
    }

    static final class Program {
        private Program() {}

        static void main() {
            try (ByteOffHeapVec vec = new ByteOffHeapVec()) {
                vec.resize(50_000_000, (byte) 1);
                vec.extend(vec);
                System.out.println(vec.sum());
            }
            System.out.println(OffHeap.liveBytes());
            try {
                ObjectArrayVec.withCapacity(4).resize(2_000_000_000, "x");
            } catch (CapacityException e) {
                System.out.println(e.getClass().getSimpleName());
            }
        }
    }
}

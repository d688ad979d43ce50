package dev.arraylike;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.IntToLongFunction;
import org.junit.jupiter.api.Test;

class SmallHeapTest {
    @Test
    void containersLargerThanTheHeapNeedNoCopyOnIt() throws Exception {
        assertThat(Jvm.run(Program.class, "-Xmx32m")).isEqualToIgnoringWhitespace("100000000 0 CapacityException");
    }

    @Test
    void sortingOnTheHeapNeedsLittleScratch() throws Exception {
        assertThat(Jvm.run(Sorting.class, "-Xmx64m")).isEqualToIgnoringWhitespace("true true");
        assertThat(Jvm.run(Sorting.class, "-Xmx64m", "-Dos.name=Other")).isEqualToIgnoringWhitespace("true true");
    }

    static final class Sorting {
        private Sorting() {}

        static void main() {
            LongBox box = LongBox.zeros(5_000_000);
            for (IntToLongFunction shape :
                    List.<IntToLongFunction>of(i -> i * 0x9E3779B97F4A7C15L, i -> i % 2_000_000)) {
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

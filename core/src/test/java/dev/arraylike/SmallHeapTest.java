package dev.arraylike;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class SmallHeapTest {
    @Test
    void containersLargerThanTheHeapNeedNoCopyOnIt() throws Exception {
        assertThat(Jvm.run(Program.class, "-Xmx32m")).isEqualToIgnoringWhitespace("100000000 0 CapacityException");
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

package dev.arraylike;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.arraylike.internal.checks.Growth;
import dev.arraylike.io.ByteNpy;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/// More than 2^31 elements, in a JVM whose heap could not hold a sixteenth of them.
@Tag("huge")
class HugeTest extends LeakChecked {
    private static final long EDGE = 1L << 31;
    private static final long LEN = EDGE + 1000;

    private static ByteOffHeapVec grown() {
        ByteOffHeapVec vec = ByteOffHeapVec.withCapacity(EDGE - 2);
        vec.resize(EDGE - 2, (byte) 1);
        vec.reserveExact(1002);
        for (long i = EDGE - 2; i < LEN; i++) {
            vec.push((byte) 1);
        }
        return vec;
    }

    @Test
    void pushGrowsPastTheBoundary() {
        try (ByteOffHeapVec vec = ByteOffHeapVec.withCapacity(EDGE - 1)) {
            vec.resize(EDGE - 1, (byte) 1);
            assertThat(vec.len()).isEqualTo(Integer.MAX_VALUE);
            vec.push((byte) 2);
            vec.push((byte) 3);
            assertThatThrownBy(vec::len).isInstanceOf(CapacityException.class).hasMessageContaining("longLen()");
            assertThatThrownBy(vec::toArray).isInstanceOf(CapacityException.class);
            assertThat(vec.get(Integer.MAX_VALUE)).isEqualTo((byte) 2);
            assertThat(vec.toString()).endsWith("1, 2, 3] (2147483649 elements)");
            vec.insert(EDGE - 1, (byte) 4);
            vec.extend(vec.slice(EDGE, EDGE + 2));
            assertThat(vec.slice(EDGE - 2, vec.longLen()).toArray()).containsExactly(1, 4, 2, 3, 2, 3);
            assertThat(List.of(vec.removeAt(EDGE), vec.pop(), vec.last()))
                    .containsExactly((byte) 2, (byte) 3, (byte) 2);
        }
    }

    @Test
    void readsAndWritesCrossTheBoundary() {
        try (ByteOffHeapVec vec = grown()) {
            vec.mutSlice(EDGE - 2, EDGE + 2).fill((byte) 5);
            vec.copyWithin(EDGE - 3, EDGE + 1, EDGE + 10);
            vec.set(EDGE + 500, (byte) -9);
            assertThat(vec.slice(EDGE + 9, EDGE + 15).toArray()).containsExactly(1, 1, 5, 5, 5, 1);
            assertThat(vec.indexOf((byte) 5)).isEqualTo(EDGE - 2);
            assertThat(vec.lastIndexOfLong((byte) 5)).isEqualTo(EDGE + 13);
            assertThatThrownBy(() -> vec.lastIndexOf((byte) -9)).hasMessageContaining("lastIndexOfLong()");
            assertThat(vec.indexOfLong((byte) -9)).isEqualTo(EDGE + 500).isEqualTo(vec.argMinLong());
            assertThat(vec.chunks(1 << 30))
                    .extracting(ByteSlice::longLen)
                    .containsExactly(1L << 30, 1L << 30, LEN - EDGE);
            assertThat(vec.rchunks(EDGE)).extracting(ByteSlice::longLen).containsExactly(EDGE, LEN - EDGE);
            assertThat(vec.windows(LEN - 1)).hasSize(2);
            assertThat(vec.count((byte) 1)).isEqualTo(LEN - 8);
            long sum = LEN + 7 * 4 - 10;
            assertThat(vec.sum()).isEqualTo(sum);
            assertThat(vec.stream().parallel().asLongStream().sum()).isEqualTo(sum);
            assertThat(vec.spliterator().estimateSize()).isEqualTo(LEN);
            long[] seen = {0};
            vec.each(x -> seen[0] += x);
            assertThat(seen[0]).isEqualTo(sum);
            vec.scale((byte) 2);
            vec.replaceAll(x -> x < 0 ? 11 : x);
            assertThat(vec.argMaxLong()).isEqualTo(EDGE + 500);
            vec.set(EDGE + 500, (byte) 0);
            assertThat(vec.max()).isEqualTo((byte) 10);
        }
    }

    @Test
    void equalityLooksPastTheBoundary() {
        try (ByteOffHeapVec vec = grown();
                ByteOffHeapBox copy = ByteOffHeapBox.copyOf(vec)) {
            assertThat(vec.equals(copy)).isTrue();
            int hash = copy.hashCode();
            copy.set(LEN - 1, (byte) 2);
            assertThat(vec.mismatchLong(copy)).isEqualTo(LEN - 1);
            assertThat(vec.compareTo(copy)).isNegative();
            assertThat(copy.hashCode()).isEqualTo(hash + 1);
        }
    }

    @Test
    void mapsFilesLargerThanMemory(@TempDir Path folder) throws IOException {
        long len = 1L << 37; // A terabyte, nearly all of it a hole.
        try (LongOffHeapBox created = LongOffHeapBox.create(folder.resolve("sparse"), len)) {
            created.set(len - 1, 7);
            created.force();
        }
        try (LongArc mapped = LongArc.map(folder.resolve("sparse"))) {
            assertThat(List.of(mapped.longLen(), mapped.get(EDGE), mapped.last()))
                    .containsExactly(len, 0L, 7L);
        }
    }

    @Test
    void writesAndMapsNpyPastTheBoundary(@TempDir Path folder) throws IOException {
        Path file = folder.resolve("huge.npy");
        try (ByteOffHeapVec vec = grown()) {
            vec.set(EDGE + 1, (byte) 7);
            ByteNpy.write(file, vec, 2, LEN / 2);
            try (ByteArc mapped = ByteNpy.map(file).data()) {
                assertThat(mapped.equals(vec)).isTrue();
            }
        }
        assertThatThrownBy(() -> ByteNpy.read(file)).hasMessageContaining("Use ByteNpy.map");
    }

    @Test
    void sortsInPlace() {
        try (ByteOffHeapVec vec = grown()) {
            for (long i = 0; i < LEN; i += 1 << 20) {
                vec.set(i, (byte) (i % 3 == 0 ? 9 : -9));
            }
            long high = vec.count((byte) 9);
            long low = vec.count((byte) -9);
            vec.sort();
            assertThat(vec.isSorted()).isTrue();
            assertThat(vec.partitionPointLong(x -> x < 1)).isEqualTo(low);
            assertThat(vec.binarySearchLong((byte) 5)).isEqualTo(-(LEN - high) - 1);
        }
    }

    @Test
    void kernelsReachTheEndOfTheLargestArrays() throws Exception {
        assertThat(Jvm.run(LargeArrays.class, "-Xmx3g", "--add-modules", "jdk.incubator.vector"))
                .endsWith("checked" + System.lineSeparator());
    }

    static final class LargeArrays {
        private LargeArrays() {}

        static void main() {
            longsPastTwoGigabytes();
            longestArray();
            System.out.println("checked");
        }

        private static void longsPastTwoGigabytes() {
            LongBox box = LongBox.zeros((1 << 28) + 5000);
            int last = box.len() - 1;
            box.set(last, 7);
            assertThat(box.slice(last - 7, last + 1).mismatch(LongBox.zeros(8))).isEqualTo(7);
            assertThat(box.slice(0, last).mismatch(box.slice(1, last + 1))).isEqualTo(last - 1);
            box.scale(2);
            assertThat(box.sum()).isEqualTo(14);
            assertThat(box.argMax()).isEqualTo(last);
        }

        private static void longestArray() {
            ByteBox box = ByteBox.zeros(Growth.MAX_ARRAY_LENGTH);
            int last = box.len() - 1;
            box.set(last, (byte) 7);
            box.addAssign(box);
            assertThat(box.indexOf((byte) 14)).isEqualTo(last);
            assertThat(box.indexOf((byte) 1)).isEqualTo(-1);
            assertThat(box.lastIndexOf((byte) 1)).isEqualTo(-1);
            assertThat(box.count((byte) 0)).isEqualTo(last);
            assertThat(box.max()).isEqualTo((byte) 14);
            assertThat(box.isSorted()).isTrue();
        }
    }
}

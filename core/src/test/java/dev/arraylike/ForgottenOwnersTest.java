package dev.arraylike;

import static java.lang.ref.Reference.reachabilityFence;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;
import java.lang.management.ManagementFactory;
import java.nio.LongBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/// Long-running programs on a small heap. Each asserts for itself, and fails its JVM.
@Tag("slow")
class ForgottenOwnersTest {
    private static final int MB = 1 << 20;

    private static String run(Class<?> program, String... flags) throws Exception {
        List<String> all = new ArrayList<>(List.of("-Xmx128m", "-XX:+UseSerialGC"));
        all.addAll(List.of(flags));
        return Jvm.run(program, all.toArray(String[]::new));
    }

    /// With so little garbage on the heap, every full collection is a forced one.
    private static long fullCollections() {
        return ManagementFactory.getGarbageCollectorMXBeans().stream()
                .filter(collector -> collector.getName().equals("MarkSweepCompact"))
                .findFirst()
                .orElseThrow()
                .getCollectionCount();
    }

    @ParameterizedTest
    @CsvSource({
        "box, 128, 650000, 1",
        "box, 1048576, 1500, 1",
        "box, 1048576, 200, 8",
        "box, 300000000, 5, 1",
        "confined, 128, 1000000, 1",
        "confined, 1048576, 1500, 1",
        "lending, 1048576, 1500, 1",
        "mapped, 1048576, 1500, 1",
        "mapped, 8, 70000, 1"
    })
    void droppedOwnersAreBounded(String kind, int bytes, int count, int threads, @TempDir Path folder)
            throws Exception {
        String output = run(
                Drop.class,
                "-Dkind=" + kind,
                "-Dbytes=" + bytes,
                "-Dcount=" + count,
                "-Dthreads=" + threads,
                "-Dfile=" + folder.resolve("mapped"));
        assertThat(Long.parseLong(output.strip())).isLessThan(200L * MB + 2L * bytes);
    }

    static final class Drop {
        private static final int BYTES = Integer.getInteger("bytes");
        private static final Path FILE = Path.of(System.getProperty("file"));
        private static final AtomicLong PEAK = new AtomicLong();

        private Drop() {}

        static void main() throws Exception {
            ByteOffHeapBox.create(FILE, BYTES).close();
            inThreads(Integer.getInteger("threads"), () -> {
                for (int left = Integer.getInteger("count"); left > 0; left--) {
                    drop();
                    PEAK.accumulateAndGet(OffHeap.liveBytes(), Math::max);
                }
            });
            System.out.println(PEAK);
        }

        private static void drop() throws IOException {
            switch (System.getProperty("kind")) {
                case "box" -> ByteOffHeapBox.zeros(BYTES);
                case "confined" -> ByteOffHeapBox.confined(BYTES);
                case "mapped" -> ByteArc.map(FILE);
                default -> {
                    ByteOffHeapBox box = ByteOffHeapBox.zeros(BYTES);
                    box.asSlice().chunks(256).forEach(ByteSlice::asBuffer);
                    box.asSlice().chunks(16_384).forEach(ByteSlice::asSegment);
                    IntStream.range(0, 4000).forEach(_ -> box.asSlice().asSegment());
                }
            }
        }
    }

    @Test
    void holdingCostsFewCollectionsAndClosingNone() throws Exception {
        assertThat(run(Hold.class)).isEmpty();
    }

    static final class Hold {
        private Hold() {}

        static void main() {
            for (int i = 0; i < 3; i++) {
                ByteOffHeapBox.zeros(300 * MB).close();
            }
            for (int i = 0; i < 50_000; i++) {
                ByteOffHeapBox.confined(64).close();
            }
            assertThat(fullCollections()).isZero();

            holdAndClose(1500);
            long forHolding = fullCollections();
            assertThat(forHolding).isEqualTo(7);
            for (int i = 0; i < 1000; i++) {
                ByteOffHeapBox.zeros(MB);
                assertThat(OffHeap.liveBytes()).isLessThan(200L * MB);
            }

            holdAndClose(300);
            holdAndClose(300);
            long settled = fullCollections();
            holdAndClose(300);
            holdAndClose(300);
            assertThat(fullCollections()).isEqualTo(settled);
        }

        private static void holdAndClose(int megabytes) {
            IntStream.range(0, megabytes)
                    .mapToObj(_ -> ByteOffHeapBox.zeros(MB))
                    .toList()
                    .forEach(ByteOffHeapBox::close);
        }
    }

    @Test
    void withoutExplicitCollectionsAllocationGoesOn(@TempDir Path folder) throws Exception {
        String output = run(
                Drop.class,
                "-XX:+DisableExplicitGC",
                "-Dkind=box",
                "-Dbytes=" + MB,
                "-Dcount=300",
                "-Dthreads=1",
                "-Dfile=" + folder.resolve("mapped"));
        assertThat(Long.parseLong(output.strip())).isEqualTo(300L * MB);
    }

    @Test
    void lendingEachRowOnManyThreadsLeavesNothingBehind() throws Exception {
        assertThat(run(Lend.class)).isEmpty();
    }

    static final class Lend {
        private Lend() {}

        static void main() throws Exception {
            LongOffHeapBox box = LongOffHeapBox.filled(1 << 20, 7);
            inThreads(16, () -> {
                for (LongSlice row : box.asSlice().chunks(4)) {
                    if (row.asSegment().get(ValueLayout.JAVA_LONG, 0)
                                    + row.asBuffer().get(3)
                            != 14) {
                        throw new AssertionError(row);
                    }
                }
            });
            assertThat(fullCollections()).isZero();
            MemorySegment segment = box.slice(1, 2).asSegment();
            LongBuffer buffer = box.slice(1, 2).asBuffer();
            box.close();
            assertThatThrownBy(() -> segment.get(ValueLayout.JAVA_LONG, 0)).isInstanceOf(IllegalStateException.class);
            assertThatThrownBy(buffer::get).isInstanceOf(IllegalStateException.class);

            MemorySegment lastOfMany = lastRowOfAForgottenBox();
            collect();
            assertThat(lastOfMany.get(ValueLayout.JAVA_LONG, 0)).isEqualTo(9);
        }

        private static MemorySegment lastRowOfAForgottenBox() {
            LongOffHeapBox box = LongOffHeapBox.filled(1000, 9);
            box.asSlice().chunks(1).forEach(LongSlice::asSegment);
            return box.slice(0, 1).asSegment();
        }
    }

    @Test
    void traceReportsEachForgottenOwnerOnceWithWhereItWasMade() throws Exception {
        String output = run(Traced.class, "-Darraylike.trace=true");
        assertThat(output.split("collected without being closed", -1)).hasSize(4);
        assertThat(output).contains("forgetVec", "forgetConfined", "forgetArc").doesNotContain("closeOne", "grow(");
        assertThat(run(Traced.class)).isEmpty();
    }

    static final class Traced {
        private Traced() {}

        static void main() throws InterruptedException {
            forgetVec().resize(100_000, 1);
            forgetConfined();
            LongBuffer lent = forgetArc().asSlice().asBuffer();
            closeOne();
            collect();
            reachabilityFence(lent);
        }

        private static IntOffHeapVec forgetVec() {
            return new IntOffHeapVec();
        }

        private static void forgetConfined() {
            IntOffHeapBox.confined(1);
        }

        private static LongArc forgetArc() {
            return LongOffHeapBox.zeros(1).intoArc().share();
        }

        private static void closeOne() {
            IntOffHeapVec.of(1).move().close();
        }
    }

    private static void collect() throws InterruptedException {
        for (int round = 0; round < 10; round++) {
            System.gc();
            Thread.sleep(100);
        }
    }

    private interface Work {
        void run() throws Exception;
    }

    private static void inThreads(int count, Work work) throws Exception {
        try (var pool = Executors.newFixedThreadPool(count)) {
            Callable<Object> task = () -> {
                work.run();
                return null;
            };
            for (var result : pool.invokeAll(Collections.nCopies(count, task))) {
                result.get();
            }
        }
    }
}

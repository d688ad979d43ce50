package dev.arraylike;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Tag("kernel") // The vector loops have to survive a close too.
class ConcurrencyTest extends LeakChecked {
    private static final int THREADS = 4;
    private static final int LEN = 5000;

    private final ExecutorService threads = Executors.newFixedThreadPool(THREADS);

    @AfterEach
    void stopThreads() {
        threads.close();
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void readersOfAnOwnerThatIsClosedOrGrownGetOnlyRightValuesOrExceptions(boolean grow) throws Exception {
        for (int round = 0; round < 40; round++) {
            try (DoubleOffHeapVec vec = DoubleOffHeapVec.fromFn(LEN, _ -> 1)) {
                DoubleSlice slice = vec.asSlice();
                CountDownLatch reading = new CountDownLatch(THREADS);
                List<Future<?>> readers = start(_ -> {
                    reading.countDown();
                    try {
                        for (int pass = 0; pass < 2000; pass++) {
                            assertThat(slice.sum() + slice.get(pass) + vec.get(pass))
                                    .isEqualTo(LEN + 2);
                        }
                    } catch (IllegalStateException | StaleBorrowException expected) {
                        // The other thread got there first.
                    }
                });
                reading.await();
                if (grow) {
                    vec.reserve(4 * LEN);
                } else {
                    Calls.closeIfCloseable(vec);
                }
                join(readers);
                assertThat(slice.isStale()).isTrue();
            }
        }
    }

    @Test
    void arcIsFreedExactlyOnceByWhicheverThreadIsLast() throws Exception {
        for (int round = 0; round < 100; round++) {
            DoubleArc root = DoubleOffHeapVec.of(1, 2).intoBox().intoArc();
            List<DoubleArc> handles =
                    Stream.generate(root::share).limit(THREADS).toList();
            join(start(thread -> {
                for (int pass = 0; pass < 50; pass++) {
                    try (DoubleArc mine = handles.get(thread).share()) {
                        root.close();
                        assertThat(mine.sum()).isEqualTo(3);
                        assertThat(bytesHeld()).isEqualTo(16);
                    }
                }
                handles.get(thread).close();
            }));
            assertThat(bytesHeld()).isZero();
        }
    }

    @Test
    void threadsMayWriteDisjointSlices() throws Exception {
        try (IntOffHeapBox box = IntOffHeapBox.zeros(THREADS * LEN)) {
            join(start(thread -> {
                IntMutSlice mine = box.mutSlice((long) thread * LEN, (thread + 1L) * LEN);
                mine.setAll(i -> (thread + 1) * LEN - 1 - i);
                mine.reverse();
            }));
            assertThat(box.toArray())
                    .isEqualTo(IntStream.range(0, THREADS * LEN).toArray());
        }
    }

    private List<Future<?>> start(IntConsumer work) {
        return IntStream.range(0, THREADS)
                .<Future<?>>mapToObj(i -> threads.submit(() -> work.accept(i)))
                .toList();
    }

    private static void join(List<Future<?>> futures) throws Exception {
        for (Future<?> future : futures) {
            future.get();
        }
    }
}

package dev.arraylike;

import static org.assertj.core.api.Assertions.assertThat;

import dev.arraylike.numeric.FloatStats;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/// A thread that has used the library and is now idle keeps next to nothing.
public class IdleThreadsTest {
    @Test
    void pooledThreadDoesNotKeepTheClassLoader() throws Exception {
        Isolated.assertLoaderIsCollectedAfter(Job.class);
    }

    public static final class Job implements Runnable {
        @Override
        public void run() {
            try (FloatOffHeapBox confined = FloatOffHeapBox.confined(100);
                    FloatOffHeapVec shared = FloatOffHeapVec.copyOf(confined)) {
                shared.asSlice().asBuffer();
                shared.push((float) FloatStats.std(confined) + shared.toString().length());
                shared.sort();
            }
            IntOffHeapBox.confined(1); // Forgotten, so it stays in the thread's ledger.
        }
    }

    @Tag("slow")
    @Test
    void parkedVirtualThreadsKeepNoScratch() throws Exception {
        long idle = Long.parseLong(Jvm.run(Parked.class, "-XX:+UseSerialGC").strip());
        long afterWork = Long.parseLong(
                Jvm.run(Parked.class, "-XX:+UseSerialGC", "-Dwork=true").strip());
        assertThat(afterWork - idle).as("bytes for each thread").isLessThan(1000);
    }

    static final class Parked {
        private static final int THREADS = 10_000;

        private Parked() {}

        static void main() throws InterruptedException {
            FloatBox values = FloatBox.fromFn(1536, i -> i);
            CountDownLatch done = new CountDownLatch(THREADS);
            for (int i = 0; i < THREADS; i++) {
                Thread.startVirtualThread(() -> {
                    if (Boolean.getBoolean("work")) {
                        double _ = FloatStats.cosine(values, values) + values.mean() + FloatStats.std(values);
                    }
                    done.countDown();
                    while (true) {
                        LockSupport.park();
                    }
                });
            }
            done.await();
            System.gc();
            System.out.println(
                    (Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory()) / THREADS);
        }
    }
}

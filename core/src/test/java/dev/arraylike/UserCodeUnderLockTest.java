package dev.arraylike;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadInfo;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.logging.Handler;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/// A release action or a log handler may take the user's locks, so it must never run under one of ours.
class UserCodeUnderLockTest {
    private static List<String> monitorsHeld() {
        long[] self = {Thread.currentThread().threadId()};
        ThreadInfo info = ManagementFactory.getThreadMXBean().getThreadInfo(self, true, false)[0];
        List<String> held = new ArrayList<>();
        for (var monitor : info.getLockedMonitors()) {
            String where = monitor.getLockedStackFrame().getClassName();
            if (where.startsWith("dev.arraylike.") && !where.contains("Test")) {
                held.add(where);
            }
        }
        return held;
    }

    @Test
    void closingAnArcReleasesUnderNoLock() {
        List<List<String>> held = new ArrayList<>();
        IntArc.adopt(MemorySegment.NULL, () -> held.add(monitorsHeld())).close();
        assertThat(held).containsExactly(List.of());
    }

    @Tag("slow")
    @Test
    void forgottenOwnersAreReleasedAndReportedUnderNoLock() throws Exception {
        assertThat(Jvm.run(Pool.class, "-Xmx128m", "-Darraylike.trace=true", "--enable-native-access=ALL-UNNAMED"))
                .isEqualToIgnoringWhitespace("held [] released true");
    }

    /// Its arcs are never closed, and giving one back takes its lock and allocates.
    static final class Pool extends Handler {
        private static final int BYTES = 8 << 20;
        private static final int ROUNDS = 200;

        private final MemorySegment memory = Arena.global().allocate(BYTES);
        private final Set<String> held = ConcurrentHashMap.newKeySet();
        private final AtomicInteger released = new AtomicInteger();

        static void main() throws InterruptedException {
            Pool pool = new Pool();
            Logger logger = Logger.getLogger("dev.arraylike");
            logger.setUseParentHandlers(false);
            logger.addHandler(pool);
            Thread other = Thread.ofPlatform().start(() -> {
                for (int round = 0; round < ROUNDS; round++) {
                    ByteOffHeapBox.zeros(BYTES);
                }
            });
            for (int round = 0; round < ROUNDS; round++) {
                pool.take();
            }
            other.join();
            logger.removeHandler(pool);
            System.out.println("held " + pool.held + " released " + (pool.released.get() > ROUNDS / 2));
        }

        private synchronized void take() {
            DoubleArc.adopt(memory, this::giveBack);
        }

        private synchronized void giveBack() {
            held.addAll(monitorsHeld());
            IntOffHeapBox.zeros(1).close();
            released.incrementAndGet();
        }

        @Override
        public void publish(LogRecord record) {
            held.addAll(monitorsHeld());
        }

        @Override
        public void flush() {}

        @Override
        public void close() {}
    }
}

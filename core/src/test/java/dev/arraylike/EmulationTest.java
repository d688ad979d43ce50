package dev.arraylike;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import java.lang.foreign.Arena;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/// Where the JIT lacks an instruction, the Vector API falls back to objects, and is far slower than a scalar loop.
/// That shows as allocation.
@Tag("slow")
class EmulationTest {
    @ParameterizedTest
    @ValueSource(
            strings = {"-XX:MaxVectorSize=64", "-XX:MaxVectorSize=16", "-XX:UseAVX=2", "-XX:UseAVX=1", "-XX:UseAVX=0"})
    void noCompiledKernelAllocates(String machine) throws Exception {
        assertThat(Jvm.run(
                        Program.class,
                        "--add-modules=jdk.incubator.vector",
                        "-Ddev.arraylike.kernel.eager=true",
                        "-XX:+IgnoreUnrecognizedVMOptions",
                        "-XX:+UseSerialGC",
                        "-Xbatch",
                        machine))
                .contains("allocating: []");
    }

    static final class Program {
        private static final int BYTES = 16 << 10;

        /// The JIT may box one vector outside a loop. Emulation makes several objects for each step.
        private static final int TOLERATED = 1000;

        private static final int CALLS = 100;
        private static final int MOST_BATCHES = 200;
        private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();

        private Program() {}

        static void main() {
            List<String> allocating = new ArrayList<>();
            for (boolean onHeap : new boolean[] {true, false}) {
                for (Pass pass : Pass.over(storage(onHeap), storage(onHeap))) {
                    long bytes = pass.vectorised() ? bytesPerCallOnceCompiled(pass) : 0;
                    if (bytes > TOLERATED) {
                        allocating.add(pass.name() + (onHeap ? ": " : " off-heap: ") + bytes);
                    }
                }
            }
            System.out.println(Simd.describe() + " allocating: " + allocating);
        }

        private static Pass.Storage storage(boolean onHeap) {
            return new Pass.Storage(Arena.global().allocate(BYTES), onHeap);
        }

        private static long bytesPerCallOnceCompiled(Pass pass) {
            long bytes = Long.MAX_VALUE;
            for (int batch = 0; batch < MOST_BATCHES && bytes > TOLERATED; batch++) {
                long before = THREADS.getCurrentThreadAllocatedBytes();
                for (int call = 0; call < CALLS; call++) {
                    pass.action().run();
                }
                bytes = (THREADS.getCurrentThreadAllocatedBytes() - before) / CALLS;
            }
            return bytes;
        }
    }
}

package dev.arraylike;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel.MapMode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Tag("slow")
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "a mapped file cannot be shortened")
class ShortenedFileTest {
    /// With few rounds, the JIT compiles parts of the Vector API on their own, before the kernels that call them.
    @ParameterizedTest
    @ValueSource(ints = {40, 3000})
    void everyPassEndsInTheDocumentedError(int rounds, @TempDir Path folder) throws Exception {
        assertThat(Jvm.run(
                        Program.class,
                        "--add-modules=jdk.incubator.vector",
                        "-Ddev.arraylike.kernel.eager=true",
                        "-Xbatch",
                        "-Drounds=" + rounds,
                        "-Dfile=" + folder.resolve("mapped")))
                .contains("vector (", "unnoticed: []");
    }

    static final class Program {
        private static final int BYTES = 16 << 10;

        private Program() {}

        static void main() throws IOException {
            try (RandomAccessFile file = new RandomAccessFile(System.getProperty("file"), "rw");
                    Arena arena = Arena.ofShared()) {
                file.setLength(BYTES);
                MemorySegment mapped = file.getChannel().map(MapMode.READ_WRITE, 0, BYTES, arena);
                List<Pass> passes = new ArrayList<>(
                        Pass.over(new Pass.Storage(mapped, false), new Pass.Storage(arena.allocate(BYTES), false)));
                FloatSlice viaBuffer = FloatSlice.wrap(file.getChannel()
                        .map(MapMode.READ_ONLY, 0, BYTES)
                        .order(ByteOrder.nativeOrder())
                        .asFloatBuffer());
                passes.add(new Pass(
                        "sum of a buffer",
                        true,
                        () -> assertThat(viaBuffer.sum()).isNotNaN()));
                List<String> unnoticed = new ArrayList<>();
                for (Pass pass : passes) {
                    file.setLength(0);
                    file.setLength(BYTES);
                    for (int round = Integer.getInteger("rounds"); round > 0; round--) {
                        pass.action().run();
                    }
                    file.setLength(0);
                    if (!fails(pass)) {
                        unnoticed.add(pass.name());
                    }
                }
                long pastAnInt = Integer.BYTES * ((1L << 31) + BYTES); // Only such a length gets the wide sum.
                file.setLength(pastAnInt);
                IntSlice huge = IntSlice.wrap(file.getChannel().map(MapMode.READ_ONLY, 0, pastAnInt, arena));
                file.setLength(128 << 20);
                if (!fails(new Pass("mean", false, huge::mean))) {
                    unnoticed.add("mean of 2^31 ints");
                }
                System.out.println(Simd.describe() + " unnoticed: " + unnoticed);
            }
        }

        @SuppressWarnings("ThreadPriorityCheck") // The yield is a call into the JVM.
        private static boolean fails(Pass pass) {
            try {
                pass.action().run();
                Thread.yield(); // The JVM may throw it a little late.
                return false;
            } catch (InternalError expected) {
                return true;
            }
        }
    }
}

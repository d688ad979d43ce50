package dev.arraylike;

import static org.assertj.core.api.Assertions.assertThat;

import dev.arraylike.io.ByteReader;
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
import org.junit.jupiter.params.provider.CsvSource;

@Tag("slow")
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "a mapped file cannot be shortened")
class ShortenedFileTest {
    /// The lengths lie on both sides of each threshold in the kernels. The JIT compiles for the first length of a
    /// run, and again for each new path. With few rounds, it compiles parts of the Vector API on their own, before
    /// the kernels that call them.
    @ParameterizedTest
    @CsvSource({"16 2 31, 600, 0.05", "32 255 256 2049, 100, 0.05", "16384, 40, 1", "16384, 3000, 1"})
    void everyPassEndsInTheDocumentedError(String lengths, int rounds, double thresholds, @TempDir Path folder)
            throws Exception {
        assertThat(Jvm.run(
                        Program.class,
                        "--add-modules=jdk.incubator.vector",
                        "-Ddev.arraylike.kernel.eager=true",
                        "-Xbatch",
                        "-XX:CompileThresholdScaling=" + thresholds,
                        "-Dlengths=" + lengths,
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
                List<Pass> passes = new ArrayList<>();
                for (String length : System.getProperty("lengths").split(" ", -1)) {
                    int len = Integer.parseInt(length);
                    passes.addAll(Pass.over(
                            new Pass.Storage(mapped, false, len), new Pass.Storage(arena.allocate(BYTES), false, len)));
                }
                long[] total = {0};
                passes.add(new Pass(
                        "readInt",
                        false,
                        () -> total[0] += new ByteReader(ByteSlice.wrap(mapped), ByteOrder.nativeOrder()).readInt()));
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

package dev.arraylike.examples.kmeans;

import static org.assertj.core.api.Assertions.assertThat;

import dev.arraylike.LongBox;
import dev.arraylike.Simd;
import dev.arraylike.io.LongNpy;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class KMeansDemoTest {
    private final ByteArrayOutputStream out = new ByteArrayOutputStream();
    private final ByteArrayOutputStream err = new ByteArrayOutputStream();

    @TempDir
    Path folder;

    @Test
    void builtInDataGivesOneAnswerOnBothStorages() {
        assertThat(run()).isZero();
        List<String> inertias =
                lines(out).stream().filter(line -> line.startsWith("inertia: ")).toList();
        assertThat(inertias).hasSize(2).containsOnly(inertias.getFirst());
    }

    @Test
    void clustersARawFile() throws IOException {
        assertThat(run(raw(0, 1, 10, 12), "2", "1")).isZero();
        assertThat(lines(out)).contains("sizes: 2, 2", "inertia: 2.5000", "kernels: " + Simd.describe());
    }

    @Test
    void clustersAnyNumericNpyFileOfRows() throws IOException {
        Path file = folder.resolve("samples.npy");
        LongNpy.write(file, LongBox.of(0, 1, 10, 12), 4, 1);
        assertThat(run(file.toString(), "2")).isZero();
        assertThat(lines(out)).contains("inertia: 2.5000");
        assertError("give FILE.npy K", file.toString(), "2", "1");
        LongNpy.write(file, LongBox.of(0, 1));
        assertError("the shape is [2]", file.toString(), "2");
        assertError("not a .npy file", raw(1, 2), "2");
    }

    @Test
    void badInputGetsOneLine() throws IOException {
        assertError("no such file", folder.resolve("missing").toString(), "2", "1");
        assertError("not a regular file", folder.toString(), "2", "1");
        assertError("3 values are not a whole number of rows of DIM = 2", raw(1, 2, 3), "1", "2");
        assertError("5 bytes", Files.write(folder.resolve("odd"), new byte[5]).toString(), "1", "1");
        assertError("row 1, column 0 is NaN", raw(1, 2, Double.NaN, 4), "1", "2");
        assertError("K = 3 is more than the 2 samples", raw(1, 2), "3", "1");
        assertError("K = 1 is more than the 0 samples", raw(), "1", "1");
        assertError("at least 1", raw(1, 2), "1", "0");
        assertError("K must be a whole number", raw(1, 2), "two", "1");
        assertError("FILE K DIM", "one argument");
    }

    private void assertError(String expected, String... args) {
        err.reset();
        assertThat(run(args)).isOne();
        assertThat(lines(err)).singleElement().asString().startsWith("error: ").contains(expected);
    }

    private String raw(double... values) throws IOException {
        ByteBuffer bytes = ByteBuffer.allocate(values.length * Double.BYTES).order(ByteOrder.LITTLE_ENDIAN);
        bytes.asDoubleBuffer().put(values);
        return Files.write(Files.createTempFile(folder, "samples", ".f64"), bytes.array())
                .toString();
    }

    private int run(String... args) {
        return KMeansDemo.run(
                args,
                new PrintStream(out, true, StandardCharsets.UTF_8),
                new PrintStream(err, true, StandardCharsets.UTF_8));
    }

    private static List<String> lines(ByteArrayOutputStream stream) {
        return stream.toString(StandardCharsets.UTF_8).lines().toList();
    }
}

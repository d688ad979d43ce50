package dev.arraylike.examples.spark;

import static org.assertj.core.api.Assertions.assertThat;

import dev.arraylike.DoubleBox;
import dev.arraylike.DoubleSlice;
import dev.arraylike.FloatBox;
import dev.arraylike.IntBox;
import dev.arraylike.examples.kmeans.DoubleKMeans;
import dev.arraylike.examples.kmeans.Inputs;
import dev.arraylike.examples.kmeans.Report;
import dev.arraylike.io.DoubleNpy;
import dev.arraylike.io.FloatNpy;
import dev.arraylike.io.IntNpy;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.spark.SparkConf;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.JavaSparkContext;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SparkKMeansTest {
    private static final AtomicInteger FAILURES = new AtomicInteger();

    @TempDir
    Path folder;

    /// Fails the first attempt of one task, the third time that it runs.
    private record Flaky(Samples samples) implements Samples {
        private static final AtomicInteger READS = new AtomicInteger();

        @Override
        public long values() {
            return samples.values();
        }

        @Override
        public int dim() {
            return samples.dim();
        }

        @Override
        public DoubleSlice rows(int from, int to) throws IOException {
            TaskContext task = Objects.requireNonNull(TaskContext.get(), "the driver read samples");
            if (task.partitionId() == 3 && to - from > 1 && READS.incrementAndGet() == 3) {
                FAILURES.incrementAndGet();
                throw new IOException("a failure that the test asked for");
            }
            return samples.rows(from, to);
        }
    }

    @Test
    void findsWhatTheDemoDoesThoughATaskFails() {
        DoubleKMeans demo = DoubleKMeans.fit(Inputs.blobs(), Inputs.CLUSTERS, Inputs.DIM);
        try (JavaSparkContext spark = SparkKMeans.start(new SparkConf().setMaster("local[2,2]"))) {
            Report retried =
                    Job.of(new Flaky(new Samples.BuiltIn()), Inputs.CLUSTERS).run(spark, "");
            assertThat(FAILURES).hasValue(1);
            assertThat(retried.kernels()).startsWith("vector");
            assertThat(retried.sizes().toArray()).isEqualTo(demo.sizes().toArray());
            assertThat(retried.rounds()).isEqualTo(demo.rounds());
            assertThat("%.4f".formatted(retried.inertia())).isEqualTo("%.4f".formatted(demo.inertia()));
            assertThat(Job.of(new Samples.BuiltIn(), Inputs.CLUSTERS)
                            .run(spark, "")
                            .inertia())
                    .isEqualTo(retried.inertia());
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void readsAFileInParts(boolean single) throws IOException {
        FloatBox samples = FloatBox.fromFn(70_001 * 3, i -> (i / 3 % 5) * 10 + (i * 7919 % 101) / 50f);
        DoubleBox wide = DoubleBox.fromFn(samples.len(), samples::get);
        Path file = folder.resolve("samples.npy");
        if (single) {
            FloatNpy.write(file, samples, 70_001, 3);
        } else {
            DoubleNpy.write(file, wide, 70_001, 3);
        }
        assertThat(Job.of(Samples.InFile.open(file), 4).parts()).isEqualTo(3);
        assertThat(output(file.toString(), "4"))
                .startsWith("data: 70001 x 3, " + file)
                .contains(String.format(
                        Locale.ROOT,
                        "inertia: %.4f%n",
                        DoubleKMeans.fit(wide, 4, 3).inertia()));
    }

    @Test
    void badInputGetsOneLine() throws IOException {
        Path file = folder.resolve("samples.npy");
        String name = file.toString();
        assertThat(output(name, "2")).startsWith("error: " + name).hasLineCount(1);
        DoubleNpy.write(file, DoubleBox.of(1, 2, 3, Double.NaN), 2, 2);
        assertThat(output(name)).isEqualToIgnoringNewLines("error: give no arguments, or FILE.npy K");
        assertThat(output(name, "two")).isEqualToIgnoringNewLines("error: K must be a whole number, but is two");
        assertThat(output(name, "3")).isEqualToIgnoringNewLines("error: K = 3 is more than the 2 samples");
        assertThat(output(name, "2")).isEqualToIgnoringNewLines("error: row 1, column 1 is NaN");
        Files.write(file, Arrays.copyOf(Files.readAllBytes(file), 140));
        assertThat(output(name, "2")).startsWith("error: " + name).hasLineCount(1);
        DoubleNpy.write(file, DoubleBox.of(1, 2));
        assertThat(output(name, "2")).contains("expected rows of samples, but the shape is [2]");
        IntNpy.write(file, IntBox.of(1, 2), 2, 1);
        assertThat(output(name, "2")).contains("only rows of float64 or float32, but this is int32");
    }

    private static String output(String... args) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        PrintStream both = new PrintStream(bytes, true, StandardCharsets.UTF_8);
        boolean succeeded = SparkKMeans.run(args, new SparkConf(), both, both);
        String text = bytes.toString(StandardCharsets.UTF_8);
        assertThat(succeeded).isEqualTo(!text.startsWith("error: "));
        return text;
    }
}

package dev.arraylike;

import static org.assertj.core.api.Assertions.assertThat;

import dev.arraylike.numeric.DoubleStats;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class FirstCallTest {
    @Test
    void vectorApiIsLoadedOnlyOnceAKernelHasWorked() throws Exception {
        String output = Jvm.run(Program.class, "--add-modules=jdk.incubator.vector", "-Xlog:class+load");
        assertThat(output.split("first calls done", -1))
                .satisfiesExactly(
                        before -> assertThat(before)
                                .doesNotContain("] jdk.incubator.vector.Double", "] java.lang.management."),
                        after -> assertThat(after).contains("DoubleVectorSums", "the same bits"));
    }

    static final class Program {
        private Program() {}

        static void main() {
            DoubleBox x = DoubleBox.fromFn(1 << 20, i -> 1.0 / (i + 1));
            double first = x.dot(x);
            x.addScaled(0, x);
            System.out.println(x.min() + x.argMax() + x.count(1) + DoubleStats.cosine(x, x) + " first calls done");
            boolean same = IntStream.range(0, 65).allMatch(_ -> x.dot(x) == first);
            System.out.println(same ? "the same bits" : "other bits");
        }
    }
}

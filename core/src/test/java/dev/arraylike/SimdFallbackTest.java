package dev.arraylike;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SimdFallbackTest {
    @ParameterizedTest
    @CsvSource({
        "-Xint, C2",
        "-XX:TieredStopAtLevel=1, C2",
        "-XX:CompilationMode=quick-only, C2",
        "-XX:MaxVectorSize=8, 128 are needed",
        "--limit-modules=java.base, jdk.management"
    })
    void vectorsAreLeftOffWhereTheyWouldBeSlow(String flag, String reason) throws Exception {
        assertThat(Jvm.run(Program.class, "--add-modules=jdk.incubator.vector", flag))
                .contains("scalar (", reason, "sum 4950.0");
    }

    static final class Program {
        public static void main(String[] args) {
            System.out.println(
                    Simd.describe() + " sum " + DoubleBox.fromFn(100, i -> i).sum());
        }
    }
}

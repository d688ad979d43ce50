package dev.arraylike;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("kernel")
class SimdTest {
    /// The build sets this for each run that has to use vectors.
    private static final String EXPECTED_BITS = System.getProperty("expect.vectorBits", "none");

    @Test
    void runTakesThePathThatTheBuildAskedFor() {
        if (EXPECTED_BITS.equals("none")) {
            assertThat(Simd.isEnabled()).isFalse();
            assertThat(Simd.describe()).startsWith("scalar").contains("--add-modules jdk.incubator.vector");
            return;
        }
        assertThat(Simd.isEnabled()).as(Simd.describe()).isTrue();
        assertThat(Simd.describe()).startsWith("vector");
        int bits = Integer.parseInt(Simd.describe().replaceAll("\\D", ""));
        assertThat(bits).isBetween(128, EXPECTED_BITS.equals("any") ? 2048 : Integer.parseInt(EXPECTED_BITS));
    }
}

package dev.arraylike;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Properties;
import java.util.StringJoiner;
import java.util.function.IntFunction;

/// What the releases gave, and so what every later one has to give.
final class Pinned {
    /// On both sides of the lane counts, the thresholds and the block sizes, and with several levels of blocks.
    private static final int[] LENGTHS = {
        0, 1, 2, 7, 8, 15, 16, 17, 31, 32, 33, 39, 40, 41, 63, 64, 65, 100, 127, 129, 255, 257, 768, 1023, 2047, 2048,
        2049, 2081, 4095, 4096, 4097, 6145, 8191, 14_339, 70_001
    };

    private static final Properties VALUES = load("0.1.0", "0.2.0");

    private Pinned() {}

    /// Asserts that `result` gives the pinned value at each length.
    static void assertGives(String name, IntFunction<Object> result) {
        StringJoiner results = new StringJoiner(" ");
        for (int len : LENGTHS) {
            results.add(text(result.apply(len)));
        }
        assertThat(results.toString().split(" "))
                .as(name)
                .isEqualTo(VALUES.getProperty(name).split(" "));
    }

    private static String text(Object value) {
        return switch (value) {
            case Double x -> Long.toHexString(Double.doubleToRawLongBits(x));
            case Float x -> Integer.toHexString(Float.floatToRawIntBits(x));
            default -> value.toString();
        };
    }

    private static Properties load(String... releases) {
        Properties values = new Properties();
        for (String release : releases) {
            try (InputStream in = Pinned.class.getResourceAsStream("results-" + release + ".properties")) {
                values.load(in);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        return values;
    }
}

package dev.arraylike.codegen.tests.generated;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.util.Properties;

/// The samples of each released form. A sample is never changed: every later version has to read it.
final class StoredSamples {
    private StoredSamples() {}

    /// Asserts that `value` is written as its sample, and returns the sample read back.
    @SuppressWarnings("unchecked")
    static <T> T assertMatches(Serializer serializer, String name, T value) throws Exception {
        String stored = load().getProperty(serializer + "." + name);
        assertThat(serializer.write(value)).as(name).isEqualTo(stored);
        Object read = serializer.read(stored, value.getClass());
        assertThat(read).isEqualTo(value);
        return (T) read;
    }

    private static Properties load() throws IOException {
        Properties samples = new Properties();
        try (InputStream in = StoredSamples.class.getResourceAsStream("stored-0.2.0.properties")) {
            samples.load(in);
        }
        return samples;
    }
}

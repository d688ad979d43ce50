package dev.arraylike.codegen.tests.generated;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Properties;

/// The samples of each released form. A sample is never changed: every later version has to read it.
final class StoredSamples {
    private StoredSamples() {}

    /// Asserts that `value` is written as its sample, and returns the sample read back.
    @SuppressWarnings("unchecked")
    static <T> T assertMatches(Serializer serializer, String name, T value) throws Exception {
        String stored = load("0.2.0").getProperty(serializer + "." + name);
        assertThat(serializer.write(value)).as(name).isEqualTo(stored);
        Object read = serializer.read(stored, value.getClass());
        assertThat(read).isEqualTo(value);
        return (T) read;
    }

    /// Asserts that both versions of Jackson write `value` as its XML sample, and read that sample back.
    static void assertMatchesXml(String name, Object value) throws Exception {
        String stored = load("0.3.0").getProperty("XML." + name);
        for (JacksonSetUp jackson : List.of(JacksonSetUp.XML_2, JacksonSetUp.XML_3)) {
            assertThat(jackson.write(value)).as(name).isEqualTo(stored);
            assertThat((Object) jackson.read(stored, value.getClass())).isEqualTo(value);
        }
    }

    private static Properties load(String release) throws IOException {
        Properties samples = new Properties();
        try (InputStream in = StoredSamples.class.getResourceAsStream("stored-" + release + ".properties")) {
            samples.load(in);
        }
        return samples;
    }
}

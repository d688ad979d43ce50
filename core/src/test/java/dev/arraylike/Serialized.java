package dev.arraylike;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.HexFormat;

/// Serialization, and the samples of each released form. A sample is never changed: every later version has to read
/// it.
final class Serialized {
    private Serialized() {}

    static byte[] bytes(Object object) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
            out.writeObject(object);
        }
        return bytes.toByteArray();
    }

    static Object read(byte[] bytes) throws IOException, ClassNotFoundException {
        return new ObjectInputStream(new ByteArrayInputStream(bytes)).readObject();
    }

    /// Returns the stored sample of the container's class, read back.
    @SuppressWarnings("unchecked")
    static <T> T assertMatchesStoredSample(T container) throws IOException, ClassNotFoundException {
        java.util.Properties samples = new java.util.Properties();
        try (InputStream in = Serialized.class.getResourceAsStream("serialized-v1.properties")) {
            samples.load(in);
        }
        String stored = samples.getProperty(container.getClass().getSimpleName());
        assertThat(HexFormat.of().formatHex(bytes(container))).isEqualTo(stored);
        Object read = read(HexFormat.of().parseHex(stored));
        assertThat(read).hasSameClassAs(container).isEqualTo(container);
        return (T) read;
    }
}

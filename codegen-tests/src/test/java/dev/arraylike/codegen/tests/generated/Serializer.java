package dev.arraylike.codegen.tests.generated;

import com.esotericsoftware.kryo.Kryo;
import com.esotericsoftware.kryo.io.Input;
import com.esotericsoftware.kryo.io.Output;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.google.gson.Gson;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.HexFormat;
import org.objenesis.strategy.StdInstantiatorStrategy;
import tools.jackson.databind.json.JsonMapper;

/// The real libraries. A binary form is given in hexadecimal.
enum Serializer {
    JAVA,
    /// With its defaults, but for the registration of each class.
    KRYO,
    /// As Spark and Flink set it up: it tracks references, and needs no constructor.
    KRYO_IN_AN_ENGINE,
    GSON,
    JACKSON_2,
    JACKSON_3;

    static final ObjectMapper MAPPER_2 = new ObjectMapper();
    static final JsonMapper MAPPER_3 = new JsonMapper();

    String write(Object value) throws Exception {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        return switch (this) {
            case JAVA -> {
                try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
                    out.writeObject(value);
                }
                yield HexFormat.of().formatHex(bytes.toByteArray());
            }
            case KRYO, KRYO_IN_AN_ENGINE -> {
                try (Output out = new Output(bytes)) {
                    kryo().writeObject(out, value);
                }
                yield HexFormat.of().formatHex(bytes.toByteArray());
            }
            case GSON -> new Gson().toJson(value);
            case JACKSON_2 -> MAPPER_2.writeValueAsString(value);
            case JACKSON_3 -> MAPPER_3.writeValueAsString(value);
        };
    }

    <T> T read(String stored, Class<T> type) throws Exception {
        return switch (this) {
            case JAVA -> type.cast(new ObjectInputStream(bytes(stored)).readObject());
            case KRYO, KRYO_IN_AN_ENGINE -> kryo().readObject(new Input(bytes(stored)), type);
            case GSON -> new Gson().fromJson(stored, type);
            case JACKSON_2 -> MAPPER_2.readValue(stored, type);
            case JACKSON_3 -> MAPPER_3.readValue(stored, type);
        };
    }

    @SuppressWarnings("unchecked")
    <T> T roundTrip(T value) throws Exception {
        return (T) read(write(value), value.getClass());
    }

    boolean isJackson() {
        return this == JACKSON_2 || this == JACKSON_3;
    }

    Kryo kryo() {
        Kryo kryo = new Kryo();
        kryo.setRegistrationRequired(false);
        if (this == KRYO_IN_AN_ENGINE) {
            kryo.setReferences(true);
            kryo.setInstantiatorStrategy(new StdInstantiatorStrategy());
        }
        return kryo;
    }

    private static ByteArrayInputStream bytes(String hex) {
        return new ByteArrayInputStream(HexFormat.of().parseHex(hex));
    }
}

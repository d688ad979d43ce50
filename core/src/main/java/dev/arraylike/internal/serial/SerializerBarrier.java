package dev.arraylike.internal.serial;

import com.esotericsoftware.kryo.DefaultSerializer;
import com.esotericsoftware.kryo.Kryo;
import com.esotericsoftware.kryo.Serializer;
import com.esotericsoftware.kryo.io.Input;
import com.esotericsoftware.kryo.io.Output;
import com.google.gson.Gson;
import com.google.gson.TypeAdapter;
import com.google.gson.TypeAdapterFactory;
import com.google.gson.annotations.JsonAdapter;
import com.google.gson.reflect.TypeToken;

/// The type of a field, always null, that stops Gson and Kryo with a clear message. They copy fields, and so would
/// write a slice's whole array, or an address.
///
/// The annotations cannot go on the containers themselves: javac would warn of them in every build that lacks these
/// libraries. It never loads the type of a private field. Kryo takes fields in alphabetical order, so the field is
/// called `barrier`, and Gson in the order of declaration, so it comes first.
@DefaultSerializer(SerializerBarrier.ForKryo.class)
@JsonAdapter(SerializerBarrier.ForGson.class)
public final class SerializerBarrier {
    private SerializerBarrier() {}

    public static UnsupportedOperationException refusal() {
        return new UnsupportedOperationException("a slice, cow, arc or off-heap owner cannot be restored by a"
                + " serializer. Use a heap owner instead, such as the one that toBox() returns.");
    }

    static final class ForGson implements TypeAdapterFactory {
        @Override
        public <T> TypeAdapter<T> create(Gson gson, TypeToken<T> type) {
            throw refusal();
        }
    }

    /// Public for Kryo's reflection.
    public static final class ForKryo extends Serializer<SerializerBarrier> {
        public ForKryo() {
            throw refusal(); // Kryo writes a null without calling write, but it does make the serializer.
        }

        @Override
        public void write(Kryo kryo, Output output, SerializerBarrier barrier) {
            throw refusal();
        }

        @Override
        public SerializerBarrier read(Kryo kryo, Input input, Class<? extends SerializerBarrier> type) {
            throw refusal();
        }
    }
}

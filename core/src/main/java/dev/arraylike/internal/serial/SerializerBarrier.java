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

/// A field of this type, always null, makes Gson and Kryo fail with a clear message. They copy fields, so they would
/// otherwise write a slice's whole array, or a native address.
///
/// The annotations cannot go on the containers themselves, because javac would warn about them in every build that
/// lacks Gson or Kryo. javac never loads the type of a private field.
///
/// The field must be the first that they visit. Kryo visits fields in alphabetical order, so name it `barrier`. Gson
/// visits them in order of declaration, so declare it first.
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
            throw refusal(); // Kryo does not call write for a null field, but it does construct the serializer.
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

package dev.arraylike.internal.serial;

import com.google.gson.Gson;
import com.google.gson.TypeAdapter;
import com.google.gson.TypeAdapterFactory;
import com.google.gson.annotations.JsonAdapter;
import com.google.gson.reflect.TypeToken;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.Serial;
import java.io.Serializable;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import org.jspecify.annotations.Nullable;

/// Wraps the array of an `ObjectOwner` so that both Gson and Kryo can restore it. With a field of type `Object[]`, Gson
/// reads a record back as a map. With a field of type `E[]`, Kryo assumes that the array's runtime class is `E[]`, and
/// corrupts it.
///
/// As with [SerializerBarrier], only a private field may have this type. Otherwise javac would warn about its
/// annotation in builds that lack Gson.
@JsonAdapter(Slots.ForGson.class)
@SuppressWarnings("UnusedTypeParameter") // Gson reads it.
public final class Slots<E extends @Nullable Object> implements Serializable {
    // Serializable only for Hessian, which copies fields and rejects other types. Java serialization never writes this
    // class.
    @Serial
    private static final long serialVersionUID = 1;

    /// The slots past the owner's length are null, so that removed elements can be collected. Kryo stores this
    /// field by name, so do not rename it.
    @SuppressWarnings("serial") // It is serializable if the elements are.
    public final @Nullable Object[] array;

    public Slots(@Nullable Object[] array) {
        this.array = array;
    }

    @SuppressWarnings("unused") // Kryo calls it.
    private Slots() {
        this(new Object[0]);
    }

    /// Reads and writes the slots as an `E[]`.
    @SuppressWarnings("unchecked") // Gson calls this factory only for Slots.
    static final class ForGson implements TypeAdapterFactory {
        @Override
        public <T> TypeAdapter<T> create(Gson gson, TypeToken<T> slots) {
            Type element = ((ParameterizedType) slots.getType()).getActualTypeArguments()[0];
            var arrays = (TypeAdapter<@Nullable Object[]>) gson.getAdapter(TypeToken.getArray(element));
            return (TypeAdapter<T>) new TypeAdapter<Slots<?>>() {
                @Override
                public void write(JsonWriter out, Slots<?> value) throws IOException {
                    arrays.write(out, value.array);
                }

                @Override
                public Slots<?> read(JsonReader in) throws IOException {
                    return new Slots<>(arrays.read(in));
                }
            };
        }
    }
}

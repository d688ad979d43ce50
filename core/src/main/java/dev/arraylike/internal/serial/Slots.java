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

/// The array of an [ObjectOwner], in a form that suits both Gson and Kryo. Given an `Object[]`, Gson reads a record
/// back as a map. Given an `E[]`, Kryo takes the array for one of that very class, and garbles it.
///
/// As with [SerializerBarrier], only a private field may have this type, or javac would warn of its annotation.
@JsonAdapter(Slots.ForGson.class)
@SuppressWarnings("UnusedTypeParameter") // Gson reads it.
public final class Slots<E extends @Nullable Object> implements Serializable {
    // Java serialization never writes this class. Hessian copies fields, and refuses any that is not Serializable.
    @Serial
    private static final long serialVersionUID = 1;

    /// Null past the owner's length, so that nothing removed stays reachable. Kryo stores it by name.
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
    @SuppressWarnings("unchecked") // Gson asks this factory for slots alone.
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

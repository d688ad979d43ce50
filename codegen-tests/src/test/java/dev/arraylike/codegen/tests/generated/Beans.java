package dev.arraylike.codegen.tests.generated;

import jakarta.json.bind.Jsonb;
import jakarta.json.bind.JsonbBuilder;
import java.lang.reflect.Constructor;

/// Yasson, which stands for the mappers that store JavaBeans properties.
final class Beans {
    private static final Jsonb YASSON = JsonbBuilder.create();

    private Beans() {}

    @SuppressWarnings("unchecked")
    static <T> T roundTrip(T value) {
        return (T) YASSON.fromJson(YASSON.toJson(value), value.getClass());
    }

    /// Calls a private constructor, as SnakeYAML and fastjson2 do.
    static <T> T create(Class<T> type) throws ReflectiveOperationException {
        Constructor<T> constructor = type.getDeclaredConstructor();
        constructor.setAccessible(true);
        return constructor.newInstance();
    }
}

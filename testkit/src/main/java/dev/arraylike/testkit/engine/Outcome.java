package dev.arraylike.testkit.engine;

import dev.arraylike.ArrayView;
import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.BaseStream;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/// What a call returned or threw, in a form that can be compared after its container is gone.
///
/// @param value the result; any kind of sequence has become a list
/// @param thrown the exception, if there was one
public record Outcome(@Nullable Object value, @Nullable RuntimeException thrown) {
    private static final int SHOWN = 40;

    /// Makes the call.
    public static Outcome of(Supplier<? extends @Nullable Object> call) {
        try {
            return new Outcome(snapshot(call.get()), null);
        } catch (RuntimeException e) {
            return new Outcome(null, e);
        }
    }

    /// Whether this is the expected value, or an exception of the expected class.
    public boolean satisfies(Outcome expected) {
        if (expected.thrown == null) {
            return thrown == null && Objects.equals(value, expected.value);
        }
        Class<?> kind = expected.thrown instanceof IndexOutOfBoundsException
                ? IndexOutOfBoundsException.class
                : expected.thrown.getClass();
        return kind.isInstance(thrown);
    }

    /// Formats a value for a message.
    public static String show(@Nullable Object value) {
        Object plain = snapshot(value);
        if (plain instanceof List<?> list) {
            return list.stream()
                    .limit(SHOWN)
                    .map(Outcome::show)
                    .collect(Collectors.joining(
                            ", ", "[", list.size() > SHOWN ? ", ... " + list.size() + " in all]" : "]"));
        }
        return plain instanceof Character c ? "'\\u%04x'".formatted((int) c) : String.valueOf(plain);
    }

    private static @Nullable Object snapshot(@Nullable Object value) {
        List<@Nullable Object> elements = new ArrayList<>();
        if (value instanceof ArrayView<?> view) {
            for (int i = 0; i < view.len(); i++) {
                elements.add(view.getBoxed(i));
            }
        } else if (value instanceof BaseStream<?, ?> stream) {
            stream.iterator().forEachRemaining(elements::add);
        } else if (value instanceof Iterator<?> iterator) {
            iterator.forEachRemaining(elements::add);
        } else if (value instanceof List<?> list) {
            list.forEach(element -> elements.add(snapshot(element)));
        } else if (value != null && value.getClass().isArray()) {
            for (int i = 0; i < Array.getLength(value); i++) {
                elements.add(snapshot(Array.get(value, i)));
            }
        } else {
            return value;
        }
        return elements;
    }

    @Override
    public String toString() {
        return thrown == null ? show(value) : thrown.getClass().getSimpleName();
    }
}

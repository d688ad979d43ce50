package dev.arraylike.internal.checks;

import java.lang.ref.ReferenceQueue;
import java.lang.ref.WeakReference;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/// Remembers where each owner last changed, under `-Darraylike.trace=true`.
///
/// The stack traces are kept in a weak side table, so that an owner pays neither time nor a field when tracing is off.
public final class Trace {
    public static final boolean ENABLED = Boolean.getBoolean("arraylike.trace");

    private static final Map<Key, Throwable> LAST_CHANGE = new ConcurrentHashMap<>();
    private static final ReferenceQueue<Object> COLLECTED = new ReferenceQueue<>();

    private Trace() {}

    public static void record(Object lender, String event) {
        for (Object key = COLLECTED.poll(); key != null; key = COLLECTED.poll()) {
            LAST_CHANGE.remove(key);
        }
        LAST_CHANGE.put(new Key(lender), new Throwable(event));
    }

    /// Creates an exception. With tracing on, its cause is the lender's last change. With tracing off, its message
    /// says how to turn tracing on.
    public static <T extends RuntimeException> T explain(
            Object lender, String message, Function<String, T> constructor) {
        if (!ENABLED) {
            return constructor.apply(message + " Run with -Darraylike.trace=true to see where.");
        }
        T exception = constructor.apply(message);
        exception.initCause(LAST_CHANGE.get(new Key(lender)));
        return exception;
    }

    /// Compares by identity, because containers are equal by their contents.
    private static final class Key extends WeakReference<Object> {
        private final int hash;

        Key(Object lender) {
            super(lender, COLLECTED);
            hash = System.identityHashCode(lender);
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other == this || (other instanceof Key key && !refersTo(null) && refersTo(key.get()));
        }

        @Override
        public int hashCode() {
            return hash;
        }
    }
}

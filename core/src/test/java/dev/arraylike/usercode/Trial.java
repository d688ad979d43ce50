package dev.arraylike.usercode;

import dev.arraylike.ArrayView;
import dev.arraylike.ByteVecLike;
import dev.arraylike.io.ByteWriter;
import dev.arraylike.usercode.Family.Held;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.lang.reflect.Array;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Proxy;
import java.nio.ByteOrder;
import java.nio.channels.Channels;
import java.nio.channels.WritableByteChannel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;

/// One call of one method, in which one argument changes the target.
final class Trial {
    /// When the change happens. Otherwise it is the number of calls of the user's code that come before it.
    static final int BEFORE = -1;

    static final int AFTER = Integer.MAX_VALUE;

    /// What the call returned, and what the target then held.
    record Outcome(Object result, List<Object> contents) {
        static final String THREW = "threw";
    }

    private final Method method;
    private final Family family;
    private final Held target;
    private final Consumer<List<Object>> change;
    private final ByteArrayOutputStream written = new ByteArrayOutputStream();
    private int callsLeft;
    private boolean changed;

    Trial(Method method, Family family, Held target, Consumer<List<Object>> change) {
        this.method = method;
        this.family = family;
        this.target = target;
        this.change = change;
    }

    /// The target is the argument at `targetAt`, or the receiver for -1. If that is the meddler, it changes itself.
    Outcome run(int targetAt, int meddlerAt, int moment) {
        callsLeft = moment;
        Object[] arguments = new Object[method.getParameterCount()];
        for (int i = 0; i < arguments.length; i++) {
            arguments[i] = argument(method.getParameterTypes()[i], i == targetAt, i == meddlerAt);
        }
        if (moment == BEFORE) {
            meddle();
        }
        Object result;
        try {
            result = contentsOf(Reflection.invoke(method, receiver(), arguments));
        } catch (RuntimeException refused) {
            result = Outcome.THREW;
        }
        if (!changed) {
            try {
                meddle();
            } catch (IndexOutOfBoundsException emptied) {
                // There is nothing left to change, so this outcome is the call's alone.
            }
        }
        return finish(result);
    }

    /// What a call that throws has to leave: the change, and nothing else.
    Outcome refused() {
        meddle();
        return finish(Outcome.THREW);
    }

    private Outcome finish(Object result) {
        Outcome outcome = new Outcome(result, new ArrayList<>(target.list()));
        close(target.container());
        return outcome;
    }

    private Object receiver() {
        if (method.getDeclaringClass() == ByteWriter.class) {
            return new ByteWriter((ByteVecLike) target.container(), ByteOrder.BIG_ENDIAN);
        }
        return Modifier.isStatic(method.getModifiers()) ? null : target.container();
    }

    private void meddle() {
        changed = true;
        change.accept(target.list());
    }

    private void onCall() {
        if (!changed && callsLeft-- == 0) {
            meddle();
        }
    }

    private Object argument(Class<?> type, boolean isTarget, boolean isMeddler) {
        if (Operations.isView(type) && type.isArray()) {
            Object[] views = (Object[]) Array.newInstance(type.componentType(), 1);
            views[0] = argument(type.componentType(), isTarget, isMeddler);
            return views;
        }
        if (ArrayView.class.isAssignableFrom(type)) {
            Family own = Family.of(type, family);
            Object container = isTarget ? target.container() : own.vec().container();
            return isMeddler ? own.own(container, this::onCall) : container;
        }
        if (Operations.isCallback(type)) {
            return callback(type, isMeddler);
        }
        if (type == WritableByteChannel.class) {
            return Channels.newChannel(written);
        }
        return plain(type, 2);
    }

    private Object plain(Class<?> type, int n) {
        if (type == ByteOrder.class) {
            return ByteOrder.BIG_ENDIAN;
        }
        if (type == Object.class) {
            return family.value(n);
        }
        for (Family candidate : Family.values()) {
            if (type.getName().equalsIgnoreCase(candidate.word)) {
                return candidate.value(n);
            }
        }
        throw new AssertionError("teach this test to make a " + type + ", for " + method);
    }

    /// An operator returns its last argument, and any other function a constant.
    private Object callback(Class<?> type, boolean isMeddler) {
        InvocationHandler handler = (proxy, called, arguments) -> {
            if (called.isDefault() && !called.getName().startsWith("next")) {
                return InvocationHandler.invokeDefault(proxy, called, arguments);
            }
            if (isMeddler) {
                onCall();
            }
            if (type.getSimpleName().endsWith("Operator")) {
                return arguments[arguments.length - 1];
            }
            if (method.getName().equals("toArray")) {
                return new Object[(Integer) arguments[0]];
            }
            if (called.getReturnType() == boolean.class && type.getSimpleName().endsWith("Predicate")) {
                return List.of("retain", "all").contains(method.getName());
            }
            return called.getReturnType() == void.class ? null : plain(called.getReturnType(), 0);
        };
        return Proxy.newProxyInstance(getClass().getClassLoader(), new Class<?>[] {type}, handler);
    }

    private Object contentsOf(Object result) {
        if (result == null || result instanceof ByteWriter || result instanceof OutputStream) {
            return Arrays.toString(written.toByteArray());
        }
        if (result instanceof InputStream bytes) {
            return Arrays.toString(readAll(bytes));
        }
        if (result instanceof Object[] array) {
            return Arrays.asList(array);
        }
        if (result instanceof Iterable<?> elements) {
            List<Object> copy = new ArrayList<>();
            elements.forEach(element -> copy.add(element == null ? null : contentsOf(element)));
            close(result);
            return copy;
        }
        return result;
    }

    private static byte[] readAll(InputStream in) {
        try {
            return in.readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static void close(Object container) {
        if (container instanceof AutoCloseable) {
            Reflection.call(container, "close");
        }
    }
}

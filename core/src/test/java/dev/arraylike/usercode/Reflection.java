package dev.arraylike.usercode;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/// Reflective calls that throw what the method threw.
final class Reflection {
    private static final Map<List<Object>, Method> FOUND = new ConcurrentHashMap<>();

    private Reflection() {}

    /// Calls the method of that name and arity. `receiver` is the class for a static one.
    static Object call(Object receiver, String name, Object... arguments) {
        Class<?> type = receiver instanceof Class<?> named ? named : receiver.getClass();
        Method method = FOUND.computeIfAbsent(
                List.of(type, name),
                _ -> Arrays.stream(type.getMethods())
                        .filter(m -> m.getName().equals(name) && m.getParameterCount() == arguments.length)
                        .findFirst()
                        .orElseThrow());
        return invoke(method, receiver, arguments);
    }

    static Object invoke(Method method, Object receiver, Object... arguments) {
        try {
            return method.invoke(receiver, arguments);
        } catch (InvocationTargetException e) {
            if (e.getCause() instanceof RuntimeException thrown) {
                throw thrown;
            }
            throw new AssertionError(method.toString(), e.getCause());
        } catch (IllegalAccessException | IllegalArgumentException e) {
            throw new AssertionError(method.toString(), e);
        }
    }
}

package dev.arraylike;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.lang.reflect.Array;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Proxy;
import java.util.Arrays;
import java.util.Set;
import java.util.function.IntFunction;

/// Calls every public method of a container, so that one added later cannot miss a rule.
final class Calls {
    private static final Set<String> ALWAYS_WORK = Set.of("toString", "contentToString", "isStale", "close");

    private Calls() {}

    static void assertAllThrow(Object container, Class<? extends RuntimeException> expected) {
        for (Method method : container.getClass().getMethods()) {
            if (Modifier.isStatic(method.getModifiers())
                    || method.isBridge()
                    || method.getDeclaringClass() == Object.class
                    || ALWAYS_WORK.contains(method.getName())) {
                continue;
            }
            Object[] arguments = Arrays.stream(method.getParameterTypes())
                    .map(type -> argument(type, container))
                    .toArray();
            Throwable thrown = catchThrowable(() -> method.invoke(container, arguments));
            assertThat(thrown).as("%s", method).isInstanceOf(InvocationTargetException.class);
            assertThat(thrown.getCause()).as("%s", method).isInstanceOf(expected);
        }
    }

    static void closeIfCloseable(Object container) {
        if (container instanceof AutoCloseable closeable) {
            assertThatCode(closeable::close).doesNotThrowAnyException();
        }
    }

    private static Object argument(Class<?> type, Object container) {
        if (type.isPrimitive()) {
            return Array.get(Array.newInstance(type, 1), 0);
        }
        if (type.isArray()) {
            return Array.newInstance(type.getComponentType(), 0);
        }
        if (type == IntFunction.class) {
            return (IntFunction<Object[]>) Object[]::new;
        }
        if (type == IntArrayView.class) {
            return new IntVec();
        }
        if (type == Object.class || ArrayView.class.isAssignableFrom(type)) {
            return emptyOfTheSameFamily(container);
        }
        if (type.isInterface()) {
            return Proxy.newProxyInstance(Calls.class.getClassLoader(), new Class<?>[] {type}, (_, method, _) -> {
                throw new AssertionError("a dead handle called " + method);
            });
        }
        return argument(java.lang.invoke.MethodType.methodType(type).unwrap().returnType(), container);
    }

    private static Object emptyOfTheSameFamily(Object container) {
        String family = container.getClass().getSimpleName().replaceAll("(?<=.)[A-Z].*", "");
        try {
            return Class.forName("dev.arraylike." + family + "Vec")
                    .getConstructor()
                    .newInstance();
        } catch (ReflectiveOperationException e) {
            throw new LinkageError(family, e);
        }
    }
}

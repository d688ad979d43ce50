package dev.arraylike.usercode;

import dev.arraylike.ArrayView;
import dev.arraylike.DoubleVec;
import dev.arraylike.Isolated;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;

/// Finds the public methods that run the user's code, in the compiled classes, so that a new one cannot be left out.
public final class Operations {
    private Operations() {}

    /// The public classes of the packages that hold containers and operations on them.
    public static List<Class<?>> publicClasses() {
        return Stream.of("dev.arraylike", "dev.arraylike.numeric", "dev.arraylike.io")
                .flatMap(Operations::classesIn)
                .filter(type -> Modifier.isPublic(type.getModifiers()))
                .toList();
    }

    private static Stream<Class<?>> classesIn(String name) {
        try (Stream<Path> files =
                Files.list(Path.of(Isolated.locationOf(DoubleVec.class).toURI()).resolve(name.replace('.', '/')))) {
            return files
                    .map(file -> file.getFileName().toString())
                    .filter(file -> file.matches("\\w+\\.class"))
                    .sorted()
                    .<Class<?>>map(file -> named(name + "." + file.replace(".class", "")))
                    .toList()
                    .stream();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (URISyntaxException e) {
            throw new IllegalStateException(e);
        }
    }

    static Class<?> named(String name) {
        try {
            return Class.forName(name);
        } catch (ClassNotFoundException e) {
            throw new LinkageError(name, e);
        }
    }

    /// An interface that a class of the user's can implement, or an array of them.
    static boolean isView(Class<?> type) {
        return type.isArray()
                ? isView(type.componentType())
                : type.isInterface() && ArrayView.class.isAssignableFrom(type);
    }

    public static boolean isCallback(Class<?> type) {
        return type == RandomGenerator.class || type.getPackageName().endsWith(".function") || type == Comparator.class;
    }

    static boolean runsUserCode(Method method) {
        return !method.isBridge()
                && Arrays.stream(method.getParameterTypes()).anyMatch(t -> isView(t) || isCallback(t));
    }
}

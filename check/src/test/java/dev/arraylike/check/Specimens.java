package dev.arraylike.check;

import dev.arraylike.ArrayView;
import dev.arraylike.IntArrayView;
import dev.arraylike.IntVec;
import dev.arraylike.ObjectVecLike;
import dev.arraylike.annotation.Columns;
import dev.arraylike.annotation.FixedArray;
import dev.arraylike.annotation.SmallVec;
import java.lang.reflect.Array;
import java.lang.reflect.Executable;
import java.lang.reflect.Proxy;
import java.nio.ByteOrder;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;

/// Makes one of each container of a family, and arguments for any of their methods.
@SmallVec(name = "DoubleFew", element = double.class, inline = 8)
@SmallVec(name = "ByteFew", element = byte.class, inline = 2)
@FixedArray(name = "DoubleThree", element = double.class, length = 3)
final class Specimens {
    @Columns(offHeap = true)
    public record Row(int id, double mass) {}

    static final List<String> FAMILIES =
            List.of("Boolean", "Byte", "Short", "Char", "Int", "Long", "Float", "Double", "Object");
    private static final Row ROW = new Row(0, 0);

    private Specimens() {}

    /// A way to make a container of three elements.
    record Specimen(String family, Class<?> type, Callable<ArrayView<?>> maker) {
        @Override
        public String toString() {
            return type.getSimpleName();
        }
    }

    static Stream<Specimen> owners() {
        Stream<Specimen> library = FAMILIES.stream()
                .flatMap(family -> Stream.of(
                                "Box", "Vec", "ArrayVec", "Deque", "Cow", "OffHeapBox", "OffHeapVec", "Arc")
                        .filter(kind -> !family.equals("Object") || !kind.matches("OffHeap.*|Arc"))
                        .map(kind -> new Specimen(family, type(family + kind), () -> owner(family, kind))));
        return Stream.concat(
                library,
                Stream.of(
                        new Specimen("Double", DoubleFew.class, () -> DoubleFew.of(0, 0, 0)),
                        new Specimen("Byte", ByteFew.class, () -> ByteFew.of(new byte[3])),
                        new Specimen("Double", DoubleThree.class, DoubleThree::new),
                        new Specimen("Object", RowVec.class, () -> filled(new RowVec())),
                        new Specimen("Object", RowOffHeapVec.class, () -> filled(new RowOffHeapVec()))));
    }

    static ArrayView<?> owner(String family, String kind) throws ReflectiveOperationException {
        Class<?> type = type(family + kind);
        return (ArrayView<?>)
                switch (kind) {
                    case "Vec", "ArrayVec" -> {
                        Object vec = type.getMethod("withCapacity", int.class).invoke(null, 20);
                        @SuppressWarnings("unchecked")
                        List<Object> list = ((ArrayView<Object>) vec).asList();
                        list.addAll(Collections.nCopies(3, element(family)));
                        yield vec;
                    }
                    case "Cow" -> type.getMethod("owned", type(family + "Vec")).invoke(null, owner(family, "Vec"));
                    default ->
                        type.getMethod("copyOf", type(family + "ArrayView")).invoke(null, owner(family, "Vec"));
                };
    }

    static String familyOf(Class<?> type) {
        return type.getSimpleName().replaceAll("(?<=.)[A-Z].*", "");
    }

    static Class<?> type(String simpleName) {
        try {
            return Class.forName("dev.arraylike." + simpleName);
        } catch (ClassNotFoundException e) {
            throw new LinkageError(simpleName, e);
        }
    }

    static Object[] arguments(Executable method, String family) throws ReflectiveOperationException {
        return arguments(method, family, () -> {});
    }

    /// Arguments for `method`. Every `int` and `long` is 1, and each function first runs `inCallback`.
    static Object[] arguments(Executable method, String family, Runnable inCallback)
            throws ReflectiveOperationException {
        Object[] arguments = new Object[method.getParameterCount()];
        for (int i = 0; i < arguments.length; i++) {
            arguments[i] = argument(method.getParameterTypes()[i], family, inCallback);
        }
        return arguments;
    }

    private static Object argument(Class<?> type, String family, Runnable inCallback)
            throws ReflectiveOperationException {
        if (type == int.class || type == long.class) {
            return 1;
        } else if (type.isPrimitive()) {
            return Array.get(Array.newInstance(type, 1), 0);
        } else if (type.isArray()) {
            return Array.newInstance(type.getComponentType(), 3);
        } else if (type == List.class) {
            return Collections.nCopies(3, ROW);
        } else if (type == Row.class || type.getPackageName().equals("java.lang")) {
            return element(family);
        } else if (type == IntArrayView.class) {
            return IntVec.of(0, 1, 2);
        } else if (ArrayView.class.isAssignableFrom(type)) {
            ArrayView<?> vec = owner(familyOf(type).replace("Array", family), "Vec");
            return type.getSimpleName().endsWith("Slice")
                    ? vec.getClass().getMethod("asMutSlice").invoke(vec)
                    : vec;
        } else if (type == RandomGenerator.class) {
            return new Random(0);
        } else if (type == ByteOrder.class) {
            return ByteOrder.BIG_ENDIAN;
        }
        return Proxy.newProxyInstance(Specimens.class.getClassLoader(), new Class<?>[] {type}, (_, called, given) -> {
            inCallback.run();
            Class<?> result = called.getReturnType();
            return result == void.class
                    ? null
                    : result.isPrimitive() ? Array.get(Array.newInstance(result, 1), 0) : ROW;
        });
    }

    private static Object element(String family) {
        return switch (family) {
            case "Boolean" -> false;
            case "Byte" -> (byte) 0;
            case "Short" -> (short) 0;
            case "Char" -> '\0';
            case "Int" -> 0;
            case "Long" -> 0L;
            case "Float" -> 0f;
            case "Double" -> 0d;
            default -> ROW;
        };
    }

    private static ArrayView<?> filled(ObjectVecLike<Row> rows) {
        rows.resize(3, ROW);
        return rows;
    }
}

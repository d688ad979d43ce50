package dev.arraylike.usercode;

import dev.arraylike.ArrayView;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.Supplier;

/// Makes the containers of one element type by reflection.
enum Family {
    BOOLEAN("Boolean", n -> n % 2 == 1),
    BYTE("Byte", n -> (byte) n),
    SHORT("Short", n -> (short) n),
    CHAR("Char", n -> (char) n),
    INT("Int", n -> n),
    LONG("Long", n -> (long) n),
    FLOAT("Float", n -> (float) n),
    DOUBLE("Double", n -> (double) n),
    OBJECT("Object", n -> "e" + n);

    /// A permutation, so that it serves as indexes and as an order too. It is a whole number of any element's
    /// bytes.
    static final int[] NUMBERS = {3, 1, 4, 0, 5, 7, 2, 6};

    final String word;

    @SuppressWarnings("ImmutableEnumChecker") // The lambdas capture nothing.
    private final IntFunction<Object> value;

    Family(String word, IntFunction<Object> value) {
        this.word = word;
        this.value = value;
    }

    /// The family whose name starts that of `type`, or else `otherwise`.
    static Family of(Class<?> type, Family otherwise) {
        return Arrays.stream(values())
                .filter(family -> type.getSimpleName().startsWith(family.word))
                .findFirst()
                .orElse(otherwise);
    }

    Object value(int n) {
        return value.apply(n);
    }

    /// An operand, and a list through which to read and change the elements behind it.
    record Held(Object container, List<Object> list) {}

    /// Each kind of target, holding [#NUMBERS].
    Map<String, Supplier<Held>> targets() {
        Map<String, Supplier<Held>> kinds = new LinkedHashMap<>();
        kinds.put("vec", this::vec);
        kinds.put("array vec", () -> filled(call(type("ArrayVec"), "withCapacity", 32)));
        kinds.put("box", () -> held(call(vec().container, "intoBox")));
        kinds.put("slice", () -> {
            Held vec = vec();
            return new Held(call(vec.container, "asMutSlice"), vec.list);
        });
        kinds.put("cow", () -> {
            Object cow = call(type("Cow"), "owned", vec().container);
            return new Held(cow, held(call(cow, "toMut")).list);
        });
        kinds.put("deque", () -> filled(call(type("Deque"), "withCapacity", 16)));
        kinds.put("wrapped deque", () -> {
            Held deque = held(call(type("Deque"), "withCapacity", 12));
            for (int i = 0; i < 8; i++) {
                call(deque.container, "push", value(0));
                call(deque.container, "popFront");
            }
            return filled(deque.container);
        });
        kinds.put("own class", () -> {
            Held vec = vec();
            return new Held(own(vec.container, () -> {}), vec.list);
        });
        if (this != OBJECT) {
            kinds.put("off-heap vec", () -> filled(call(type("OffHeapVec"), "confined", 8)));
        }
        return kinds;
    }

    Held vec() {
        return filled(call(type("Vec"), "withCapacity", NUMBERS.length));
    }

    /// A class of the user's that has only the required methods. It runs `onCall` before each `len` and `get`.
    Object own(Object container, Runnable onCall) {
        InvocationHandler handler = (proxy, method, arguments) -> {
            if (method.isDefault()) {
                return InvocationHandler.invokeDefault(proxy, method, arguments);
            }
            if (List.of("len", "get").contains(method.getName())) {
                onCall.run();
            }
            return Reflection.invoke(method, container, arguments);
        };
        return Proxy.newProxyInstance(getClass().getClassLoader(), new Class<?>[] {type("VecLike")}, handler);
    }

    private Held filled(Object container) {
        Held held = held(container);
        List<Object> elements = new ArrayList<>();
        Arrays.stream(NUMBERS).forEach(n -> elements.add(value(n)));
        held.list.addAll(elements);
        return held;
    }

    @SuppressWarnings("unchecked")
    private static Held held(Object container) {
        return new Held(container, ((ArrayView<Object>) container).asList());
    }

    Class<?> type(String suffix) {
        return Operations.named("dev.arraylike." + word + suffix);
    }

    private static Object call(Object receiver, String name, Object... arguments) {
        return Reflection.call(receiver, name, arguments);
    }
}

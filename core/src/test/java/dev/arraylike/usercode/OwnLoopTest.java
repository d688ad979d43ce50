package dev.arraylike.usercode;

import static org.assertj.core.api.Assertions.assertThat;

import dev.arraylike.ArrayView;
import dev.arraylike.kernel.jvm.LoopCopies;
import java.lang.reflect.Array;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/// Every public operation that takes a function has to call it from a loop that was copied for it, or state why not.
class OwnLoopTest {
    private static final int LEN = 1 << 16;

    /// By the reason. A name may start with its family.
    private static final Map<String, String> EXEMPT = Map.of(
            "It calls the function once",
            "edit toArray",
            "It calls the function log n times",
            "binarySearch binarySearchLong partitionPoint partitionPointLong push pop",
            "It shares its loops with push and pop",
            "heapify",
            "Drawing the numbers and the scattered swaps take its time",
            "shuffle",
            "References keep the JDK's sort, and a selection that ends in it",
            "Object.sort Object.parallelSort Object.selectNth",
            "It stops at the first difference",
            "Object.compareTo",
            "The function may make the cow copy, and the pass then has to go on in the copy",
            "ObjectCow.each ObjectCow.forEach");

    private static final Set<String> EXEMPT_NAMES =
            Set.of(String.join(" ", EXEMPT.values()).split(" ", -1));

    /// Ends a pass at its first call.
    private static final class Called extends RuntimeException {
        private static final long serialVersionUID = 1;

        final boolean fromACopy = StackWalker.getInstance(
                        Set.of(StackWalker.Option.SHOW_HIDDEN_FRAMES, StackWalker.Option.RETAIN_CLASS_REFERENCE))
                .walk(frames -> frames.map(StackWalker.StackFrame::getDeclaringClass)
                        .filter(type -> type.getName().matches("dev.arraylike.*(LoopCode|IndexOrder)(/.*)?"))
                        .findFirst()
                        .map(Class::isHidden)
                        .orElse(false));
    }

    @ParameterizedTest
    @EnumSource
    void everyPassRunsInACopyOfItsLoop(Family family) {
        Set<String> shared = new TreeSet<>();
        Set<String> copied = new TreeSet<>();
        Object vec = Reflection.call(family.type("Box"), "filled", LEN, family.value(1));
        for (Object container : containers(family, vec)) {
            for (Method method : container.getClass().getMethods()) {
                classify(method, family, container, vec, copied, shared);
            }
        }
        for (Class<?> type : Operations.publicClasses()) {
            if (!ArrayView.class.isAssignableFrom(type) && Family.of(type, null) == family) {
                Stream.of(type.getMethods()).forEach(method -> classify(method, family, type, vec, copied, shared));
            }
        }
        assertThat(shared).isEmpty();
        assertThat(copied).contains(family.word + "Deque.retain", family.word + "Selection.mask");
    }

    private static void classify(
            Method method, Family family, Object receiver, Object vec, Set<String> copied, Set<String> shared) {
        String name = (receiver instanceof Class<?> type ? type : receiver.getClass()).getSimpleName() + "."
                + method.getName();
        if (!method.isBridge()
                && Stream.of(method.getParameterTypes()).anyMatch(Operations::isCallback)
                && Stream.of(name, method.getName(), family.word + "." + method.getName())
                        .noneMatch(EXEMPT_NAMES::contains)) {
            (usesACopy(method, receiver, vec) ? copied : shared).add(name);
        }
    }

    private static List<Object> containers(Family family, Object box) {
        Object vec = Reflection.call(box, "toVec");
        Object wrapped = Reflection.call(family.type("Deque"), "copyOf", box);
        Reflection.call(wrapped, "push", Reflection.call(wrapped, "popFront"));
        List<Object> containers = new ArrayList<>(List.of(box, vec, Reflection.call(box, "asMutSlice"), wrapped));
        containers.add(Reflection.call(family.type("Cow"), "borrowed", Reflection.call(box, "asSlice")));
        if (family != Family.OBJECT) {
            containers.add(Reflection.call(family.type("Arc"), "copyOf", box));
        }
        return containers;
    }

    private static boolean usesACopy(Method method, Object receiver, Object view) {
        Object[] arguments = Arrays.stream(method.getParameterTypes())
                .map(type -> argument(type, view, Modifier.isStatic(method.getModifiers())))
                .toArray();
        for (long elements = 0; elements < 3 * LoopCopies.ELEMENTS_BEFORE_COPYING; elements += LEN) {
            try {
                if (Reflection.invoke(method, receiver, arguments) instanceof Iterable<?> pieces) {
                    pieces.iterator().next();
                }
                throw new AssertionError(method + " did not call its function");
            } catch (Called called) {
                if (called.fromACopy) {
                    return true;
                }
            }
        }
        return false;
    }

    private static Object argument(Class<?> type, Object view, boolean isStatic) {
        if (Operations.isCallback(type)) {
            return Proxy.newProxyInstance(OwnLoopTest.class.getClassLoader(), new Class<?>[] {type}, (_, _, _) -> {
                throw new Called();
            });
        }
        if (type == int.class && isStatic) {
            return LEN;
        }
        return type.isPrimitive() ? Array.get(Array.newInstance(type, 1), 0) : view;
    }
}

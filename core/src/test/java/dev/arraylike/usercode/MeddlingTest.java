package dev.arraylike.usercode;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.arraylike.ArrayView;
import dev.arraylike.ByteVecLike;
import dev.arraylike.IntArrayView;
import dev.arraylike.IntBox;
import dev.arraylike.IntVec;
import dev.arraylike.ObjectVec;
import dev.arraylike.StaleBorrowException;
import dev.arraylike.io.ByteWriter;
import dev.arraylike.numeric.IntSelection;
import dev.arraylike.numeric.ObjectSelection;
import dev.arraylike.usercode.Family.Held;
import dev.arraylike.usercode.Trial.Outcome;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/// Calls every public method that takes a view or a callback, with one that changes the target of the call.
///
/// The call has to act as if the change came wholly before it or wholly after it, or else throw and leave only the
/// change. Anything else has invented an element, lost a write, or used an element that was removed.
class MeddlingTest {
    private static final List<Class<?>> CLASSES = Operations.publicClasses();

    private final Set<String> faults = new TreeSet<>();
    private final Set<String> called = new TreeSet<>();

    @ParameterizedTest
    @EnumSource(names = {"INT", "OBJECT"})
    void noOperationInventsOrLosesElements(Family family) {
        check(family);
    }

    @Tag("slow")
    @ParameterizedTest
    @EnumSource(
            mode = EnumSource.Mode.EXCLUDE,
            names = {"INT", "OBJECT"})
    void norDoesOneOfTheOtherTypes(Family family) {
        check(family);
    }

    private void check(Family family) {
        List<Method> statics = CLASSES.stream()
                .flatMap(type -> Arrays.stream(type.getDeclaredMethods()))
                .filter(method -> Modifier.isPublic(method.getModifiers()) && Operations.runsUserCode(method))
                .filter(method -> !ArrayView.class.isAssignableFrom(method.getDeclaringClass())
                        || Modifier.isStatic(method.getModifiers()))
                // A file is written through DoubleChannels, which is called here.
                .filter(method -> !Arrays.asList(method.getParameterTypes()).contains(Path.class))
                .toList();
        family.targets().forEach((kind, target) -> {
            Object sample = target.get().container();
            Class<?> type = kind.equals("own class") ? family.type("VecLike") : sample.getClass();
            for (Method method : type.getMethods()) {
                if (Operations.runsUserCode(method) && !Modifier.isStatic(method.getModifiers())) {
                    check(method, family, kind, target, -1);
                }
            }
            for (Method method : statics) {
                if (method.getDeclaringClass() == ByteWriter.class && sample instanceof ByteVecLike) {
                    check(method, family, kind, target, -1);
                } else if (Modifier.isStatic(method.getModifiers())) {
                    for (int at = 0; at < method.getParameterCount(); at++) {
                        Class<?> parameter = method.getParameterTypes()[at];
                        if ((parameter.isArray() ? parameter.componentType() : parameter).isInstance(sample)
                                && Operations.isView(parameter)) {
                            check(method, family, kind, target, at);
                        }
                    }
                }
            }
            if (sample instanceof AutoCloseable) {
                Reflection.call(sample, "close");
            }
        });
        assertThat(called).contains("splice", "copyFrom", "retain", "sort", "scatter", "gather", "repeat", "concat");
        assertThat(faults).isEmpty();
    }

    private void check(Method method, Family family, String kind, Supplier<Held> target, int targetAt) {
        Class<?>[] types = method.getParameterTypes();
        for (int at = 0; at < types.length; at++) {
            boolean isView = Operations.isView(types[at]);
            if ((!isView && !Operations.isCallback(types[at])) || (at == targetAt && !kind.equals("vec"))) {
                continue;
            }
            if (at == 0 && method.getDeclaringClass().getSimpleName().endsWith("BinaryHeap")) {
                // A heap is reordered through its own get and set, which have to keep their contract.
                continue;
            }
            int meddlerAt = at;
            changes(family, kind).forEach((name, change) -> {
                Supplier<Trial> trial = () -> new Trial(method, family, target.get(), change);
                List<Outcome> right = List.of(
                        trial.get().refused(),
                        trial.get().run(targetAt, meddlerAt, Trial.BEFORE),
                        trial.get().run(targetAt, meddlerAt, Trial.AFTER));
                // A callback's later calls come between the steps of the pass, so only its first has one right answer.
                for (int moment : isView ? new int[] {0, 1, 2, 3, 9} : new int[] {0}) {
                    Outcome outcome = trial.get().run(targetAt, meddlerAt, moment);
                    if (!right.contains(outcome)) {
                        faults.add("%s.%s on a %s, whose argument %d does %s: %s"
                                .formatted(
                                        method.getDeclaringClass().getSimpleName(),
                                        method.getName(),
                                        kind,
                                        meddlerAt,
                                        name,
                                        outcome));
                    }
                }
            });
            called.add(method.getName());
        }
    }

    private static Map<String, Consumer<List<Object>>> changes(Family family, String kind) {
        Consumer<List<Object>> write = list -> list.set(list.size() - 1, family.value(1));
        if (kind.equals("box")) {
            return Map.of("a write", write);
        }
        return Map.of(
                "a write",
                write,
                "a push",
                list -> list.add(family.value(1)),
                "a removal",
                list -> list.subList(0, 2).clear(),
                "a clear",
                List::clear);
    }

    @Test
    void selectionSaysThatItsBorrowHasEnded() {
        IntVec ints = IntVec.of(1, 2);
        ObjectVec<String> words = ObjectVec.of("a", "b");
        List<Runnable> calls = List.of(
                () -> IntSelection.scatter(ints, IntBox.of(0), zeroAfter(() -> ints.push(3))),
                () -> IntSelection.gather(ints, zeroAfter(ints::clear)),
                () -> ObjectSelection.scatter(words, zeroAfter(() -> words.push("c")), ObjectVec.of("z")),
                () -> ObjectSelection.gather(words, zeroAfter(words::clear)));
        calls.forEach(call -> assertThatThrownBy(call::run).isInstanceOf(StaleBorrowException.class));
    }

    @Test
    void listKeepsAWriteByItsFilter() {
        IntVec vec = IntVec.of(1, 2, 3);
        vec.asList().removeIf(element -> {
            vec.set(0, element);
            return element == 2;
        });
        assertThat(vec.asList()).containsExactly(3, 3);
    }

    private static IntArrayView zeroAfter(Runnable change) {
        return (IntArrayView) Family.INT.own(IntVec.of(0), change);
    }

    @ParameterizedTest
    @EnumSource(names = {"INT", "OBJECT"})
    void appendingAViewOfTheTargetLosesNothing(Family family) {
        Held vec = family.vec();
        List<Object> before = new ArrayList<>(vec.list());
        Reflection.call(vec.container(), "append", family.own(vec.container(), () -> {}));
        assertThat(vec.list()).isEqualTo(before);
    }
}

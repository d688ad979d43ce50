package dev.arraylike.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import com.sun.source.util.JavacTask;
import dev.arraylike.ArrayView;
import dev.arraylike.ByteVec;
import dev.arraylike.DoubleArc;
import dev.arraylike.DoubleBox;
import dev.arraylike.DoubleCow;
import dev.arraylike.DoubleDeque;
import dev.arraylike.DoubleOffHeapBox;
import dev.arraylike.DoubleOffHeapVec;
import dev.arraylike.DoubleVec;
import dev.arraylike.ObjectCow;
import dev.arraylike.ObjectVec;
import dev.arraylike.Split;
import dev.arraylike.check.Specimens.Specimen;
import dev.arraylike.io.ByteChannels;
import dev.arraylike.io.ByteIo;
import dev.arraylike.io.ByteNpy;
import dev.arraylike.io.ByteReader;
import dev.arraylike.io.ByteWriter;
import dev.arraylike.io.DoubleBytes;
import dev.arraylike.numeric.DoubleBinaryHeap;
import dev.arraylike.numeric.DoubleCasts;
import dev.arraylike.numeric.DoubleMapping;
import dev.arraylike.numeric.DoubleSelection;
import dev.arraylike.numeric.DoubleSorted;
import dev.arraylike.numeric.DoubleStats;
import dev.arraylike.numeric.ObjectSelection;
import java.io.IOException;
import java.io.OutputStream;
import java.lang.reflect.Executable;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.ByteOrder;
import java.nio.channels.Channels;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import javax.lang.model.element.ExecutableElement;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/// Calls every method of every container, and holds what happens to what the checker reads from the annotations.
class AnnotationsTest {
    private static final JavacTask JAVAC = new Javac("class Sample {}").task;
    private static final Source SOURCE = new Source(JAVAC);
    private static final Map<Executable, Effects> EFFECTS = new HashMap<>();

    @BeforeAll
    static void startJavac() throws IOException {
        JAVAC.analyze();
    }

    static Stream<Specimen> owners() {
        return Specimens.owners();
    }

    @ParameterizedTest
    @MethodSource("owners")
    void callsEndExactlyWhatTheySay(Specimen specimen) throws Exception {
        for (Method method : methodsOf(specimen.type())) {
            Effects effects = effectsOf(method);
            ArrayView<?> owner = specimen.maker().call();
            Object[] arguments = arguments(method, specimen.family());
            Iterator<?> borrow = owner.iterator();
            List<Iterator<?>> borrows = Stream.of(arguments)
                    .<Iterator<?>>map(each -> each instanceof ArrayView<?> view ? view.iterator() : null)
                    .toList();
            method.invoke(owner, arguments);

            Failure declared = effects.special() == Effects.Special.TRY_PUSH
                    ? Failure.STALE
                    : effects.receiver().ending();
            assertThat(endingOf(owner, borrow)).as("%s", method).isEqualTo(declared);
            for (int i = 0; i < arguments.length; i++) {
                if (arguments[i] instanceof ArrayView<?> argument) {
                    assertThat(endingOf(argument, borrows.get(i)))
                            .as("%s", method)
                            .isEqualTo(effects.argument(i).ending());
                }
            }
        }
    }

    @ParameterizedTest
    @MethodSource("owners")
    void everyUseOfADeadHandleThrows(Specimen specimen) throws Exception {
        ArrayView<?> dead = specimen.maker().call();
        Failure failure = end(dead);
        for (Method method : methodsOf(specimen.type())) {
            Effects effects = effectsOf(method);
            if (effects.receiver().used() && (failure == Failure.MOVED || failure == Failure.CLOSED)) {
                assertThat(failureOf(method, dead, arguments(method, specimen.family())))
                        .as("%s", method)
                        .isEqualTo(failure);
            }
            assertDeadArgumentsThrow(method, specimen.maker(), specimen.family());
        }
    }

    @ParameterizedTest
    @MethodSource("owners")
    void whatIsSaidToBorrowEndsWithItsOwner(Specimen specimen) throws Exception {
        assertBorrowsEnd(specimen.type(), specimen, owner -> owner, 2);
    }

    @ParameterizedTest
    @MethodSource("owners")
    void loopsNoticeAChangeInTheirLastCallback(Specimen specimen) throws Exception {
        boolean inlined =
                effectsOf(specimen.type().getMethod("iterator")).receiver().lends();
        assertThat(inlined).isEqualTo(!specimen.toString().matches("ObjectCow|DoubleThree"));
        for (Method method : methodsOf(specimen.type())) {
            if (inlined
                    && effectsOf(method).special() == Effects.Special.LOOP
                    && !specimen.toString().endsWith("Cow")) {
                ArrayView<?> owner = specimen.maker().call();
                int[] calls = {0};
                Object[] arguments = Specimens.arguments(method, specimen.family(), () -> {
                    if (++calls[0] == 3) {
                        end(owner);
                    }
                });
                assertThat(failureOf(method, owner, arguments)).as("%s", method).isNotNull();
            }
        }
    }

    @ParameterizedTest
    @ValueSource(
            classes = {
                DoubleVec.class,
                DoubleBox.class,
                DoubleOffHeapVec.class,
                DoubleOffHeapBox.class,
                DoubleArc.class,
                DoubleCow.class,
                DoubleDeque.class,
                ObjectVec.class,
                ObjectCow.class,
                DoubleSelection.class,
                DoubleStats.class,
                DoubleBytes.class,
                DoubleCasts.class,
                DoubleMapping.class,
                DoubleSorted.class,
                DoubleBinaryHeap.class,
                ObjectSelection.class,
                ByteIo.class
            })
    void staticMethodsUseAndEndTheirArguments(Class<?> type) throws Exception {
        String family = type.getSimpleName().startsWith("Object") ? "Object" : "Double";
        List<Method> methods = Stream.of(type.getMethods())
                .filter(method -> Modifier.isStatic(method.getModifiers()))
                .filter(method -> Stream.of(method.getParameterTypes()).anyMatch(ArrayView.class::isAssignableFrom))
                .toList();
        assertThat(methods).isNotEmpty();
        for (Method method : methods) {
            assertDeadArgumentsThrow(method, () -> null, family);
            Object[] arguments = Specimens.arguments(method, family);
            if (arguments[0] instanceof ArrayView<?> first) {
                Iterator<?> borrow = first.iterator();
                Throwable _ = catchThrowable(() -> method.invoke(null, arguments)); // It may refuse these arguments.
                assertThat(endingOf(first, borrow))
                        .as("%s", method)
                        .isEqualTo(effectsOf(method).argument(0).ending());
            }
        }
    }

    @Test
    void theOtherEntriesOfIoRefuseADeadArgument(@TempDir Path folder) {
        ByteVec dead = new ByteVec();
        end(dead);
        assertThat(List.<ThrowingCallable>of(
                        () -> new ByteWriter(dead, ByteOrder.BIG_ENDIAN),
                        () -> new ByteWriter(new ByteVec(), ByteOrder.BIG_ENDIAN).writeSlice(dead),
                        () -> ByteNpy.write(folder.resolve("bytes.npy"), dead, 0),
                        () -> ByteChannels.write(Channels.newChannel(OutputStream.nullOutputStream()), dead)))
                .allSatisfy(call -> assertThat(failureOf(catchThrowable(call))).isEqualTo(Failure.MOVED));
    }

    @Test
    void aReaderBorrowsItsBytes() throws Exception {
        Specimen bytes = new Specimen("Byte", ByteVec.class, () -> ByteVec.of(new byte[8]));
        assertThat(effectsOf(ByteReader.class.getConstructors()[0]).argument(0).lends())
                .isTrue();
        Borrower reader = owner -> new ByteReader(((ByteVec) owner).asSlice(), ByteOrder.BIG_ENDIAN);
        assertStaleAfterEnd(bytes, reader, "the reader");
        assertBorrowsEnd(ByteReader.class, bytes, reader, 1);
    }

    /// Derives an object from an owner.
    private interface Borrower {
        Object from(ArrayView<?> owner) throws Exception;
    }

    /// Checks the `@Borrows` methods of `type`, and those of their results, to `depth`.
    private static void assertBorrowsEnd(Class<?> type, Specimen specimen, Borrower receiver, int depth)
            throws Exception {
        for (Method method : methodsOf(type)) {
            Class<?> result = method.getReturnType();
            if (effectsOf(method).receiver().lends() && !specimen.toString().endsWith("Cow")) {
                Borrower borrower = owner -> method.invoke(receiver.from(owner), arguments(method, specimen.family()));
                assertStaleAfterEnd(specimen, borrower, method);
                if (depth > 1
                        && method.getName().matches("as(Mut)?Slice")
                        && specimen.toString().endsWith("Vec")) {
                    assertBorrowsEnd(result, specimen, borrower, depth - 1);
                }
            } else if (result.getSimpleName().endsWith("Slice")
                    && !method.getName().equals("detach")) {
                assertThat(specimen.toString()).as("%s lacks @Borrows", method).matches(".*(Cow|Few|Three)|Row.*");
            }
        }
    }

    private static void assertStaleAfterEnd(Specimen specimen, Borrower borrower, Object what) throws Exception {
        ArrayView<?> owner = specimen.maker().call();
        Object borrow = borrower.from(owner);
        end(owner);
        Object stale = borrow instanceof Split<?> split ? split.left() : borrow;
        Class<?> type = stale instanceof Iterator
                ? Iterator.class
                : stale instanceof Iterable && !(stale instanceof ArrayView) ? Iterable.class : stale.getClass();
        for (Method use : methodsOf(type)) {
            if (effectsOf(use).receiver().used()) {
                assertThat(failureOf(
                                use,
                                stale,
                                arguments(
                                        use,
                                        stale instanceof ArrayView
                                                ? Specimens.familyOf(stale.getClass())
                                                : specimen.family())))
                        .as("%s after %s", use, what)
                        .isEqualTo(Failure.STALE);
            }
        }
    }

    private static void assertDeadArgumentsThrow(Method method, Callable<ArrayView<?>> receiver, String family)
            throws Exception {
        for (int i = 0; i < method.getParameterCount(); i++) {
            Object[] arguments = Specimens.arguments(method, family);
            if (effectsOf(method).argument(i).used()
                    && !arguments[i].getClass().getSimpleName().endsWith("Slice")) {
                Failure failure = end((ArrayView<?>) arguments[i]);
                assertThat(failureOf(method, receiver.call(), arguments))
                        .as("argument %d of %s", i, method)
                        .isEqualTo(failure);
            }
        }
    }

    /// Does the most final thing that `owner` allows.
    private static Failure end(ArrayView<?> owner) {
        Iterator<?> borrow = owner.iterator();
        Stream.of("close", "move", "intoOwned", "clear")
                .flatMap(name -> methodsOf(owner.getClass()).stream()
                        .filter(method -> method.getName().equals(name)))
                .findFirst()
                .ifPresent(method -> assertThat(failureOf(method, owner)).isNull());
        return endingOf(owner, borrow);
    }

    private static Failure endingOf(ArrayView<?> owner, Iterator<?> borrow) {
        Failure ofOwner = failureOf(catchThrowable(owner::len));
        return ofOwner != null ? ofOwner : failureOf(catchThrowable(borrow::hasNext));
    }

    private static Failure failureOf(Method method, Object receiver, Object... arguments) {
        Throwable thrown = catchThrowable(() -> method.invoke(receiver, arguments));
        return failureOf(thrown instanceof InvocationTargetException ? thrown.getCause() : thrown);
    }

    private static Failure failureOf(Throwable thrown) {
        return thrown == null
                ? null
                : Stream.of(Failure.values())
                        .filter(failure ->
                                failure.exception.equals(thrown.getClass().getName()))
                        .findAny()
                        .orElseThrow(() -> new AssertionError(thrown));
    }

    private static Object[] arguments(Method method, String family) throws ReflectiveOperationException {
        return method.getName().equals("toArray") && method.getParameterCount() == 1
                ? new Object[] {(IntFunction<Object[]>) Object[]::new}
                : Specimens.arguments(method, family);
    }

    private static List<Method> methodsOf(Class<?> type) {
        return Stream.of(type.getMethods())
                .filter(method -> !method.isBridge() && !Modifier.isStatic(method.getModifiers()))
                .filter(method -> method.getDeclaringClass() != Object.class)
                // Off the heap, setElements always throws.
                .filter(method -> !(method.getName().equals("setElements")
                        && type.getName().contains("OffHeap")))
                .toList();
    }

    private static Effects effectsOf(Executable method) {
        return EFFECTS.computeIfAbsent(method, _ -> {
            String name = method instanceof Method ? method.getName() : "<init>";
            List<String> parameters = Stream.of(method.getParameterTypes())
                    .map(Class::getCanonicalName)
                    .toList();
            return JAVAC
                    .getElements()
                    .getTypeElement(method.getDeclaringClass().getCanonicalName())
                    .getEnclosedElements()
                    .stream()
                    .filter(member -> member.getSimpleName().contentEquals(name)
                            && member instanceof ExecutableElement executable
                            && erasures(executable).equals(parameters))
                    .map(SOURCE::effectsOf)
                    .findAny()
                    .orElseThrow(() -> new AssertionError(method));
        });
    }

    private static List<String> erasures(ExecutableElement method) {
        return method.getParameters().stream()
                .map(parameter -> JAVAC.getTypes()
                        .erasure(parameter.asType())
                        .toString()
                        .replaceAll("@\\S+ ", "")
                        .replace("...", "[]"))
                .toList();
    }
}

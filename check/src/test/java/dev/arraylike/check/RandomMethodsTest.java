package dev.arraylike.check;

import static org.assertj.core.api.Assertions.assertThat;

import dev.arraylike.StaleBorrowException;
import dev.arraylike.UseAfterCloseException;
import dev.arraylike.UseAfterMoveException;
import java.lang.reflect.Field;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.tools.Diagnostic;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/// Compares the checker's verdicts on random methods with what the methods do on all of their inputs.
/// `-Dmethods=5000` runs a larger sample.
class RandomMethodsTest {
    private static final int METHODS = Integer.getInteger("methods", 400);
    private static final int BITS = 14;

    /// All on the first line, so that method `i` is on line `i + 2`.
    private static final String START = "public class Sample { public static int input, read; static final int BITS = "
            + BITS + ";" + RandomMethods.HELPERS + "\n";

    @TempDir
    Path classes;

    @Test
    void rejectsOnlyMethodsThatCanThrowAndMostOfThose() throws Exception {
        RandomMethods generator = new RandomMethods(16);
        List<String> bodies = Stream.generate(generator::next).limit(METHODS).toList();
        String code = IntStream.range(0, METHODS)
                .mapToObj(i -> "public static void m%d(boolean flag) { %s }\n".formatted(i, bodies.get(i)))
                .collect(Collectors.joining("", START, "}"));
        List<Javac.Message> messages = new Javac(code, "-Xplugin:ArrayLike maybe").analyse();
        assertThat(messages).allMatch(message -> message.text().startsWith("[ownership]"));
        BitSet rejected = new BitSet();
        BitSet flagged = new BitSet();
        for (Javac.Message message : messages) {
            flagged.set((int) message.line() - 2);
            if (message.kind() == Diagnostic.Kind.ERROR) {
                rejected.set((int) message.line() - 2);
            }
        }

        BitSet faulty = faultyMethods(code);
        assertThat(rejected.stream().filter(i -> !faulty.get(i)).mapToObj(bodies::get))
                .as("right methods that are rejected")
                .isEmpty();
        long warnedInVain = flagged.stream().filter(i -> !faulty.get(i)).count();
        flagged.and(faulty);
        double rejectedShare = (double) rejected.cardinality() / faulty.cardinality();
        double flaggedShare = (double) flagged.cardinality() / faulty.cardinality();
        System.out.printf(
                "%d of %d methods can throw: %.1f%% rejected, %.1f%% with maybe, which warns of %d right ones%n",
                faulty.cardinality(), METHODS, 100 * rejectedShare, 100 * flaggedShare, warnedInVain);
        assertThat(faulty.cardinality()).isBetween(METHODS / 4, METHODS * 3 / 4);
        // The share is one of 5,000 methods. A smaller sample may miss it by two standard errors.
        double error = METHODS < 5000 ? Math.sqrt(0.6 * 0.4 / faulty.cardinality()) : 0;
        assertThat(rejectedShare).isGreaterThanOrEqualTo(0.6 - 2 * error);
        assertThat(flaggedShare).isGreaterThanOrEqualTo(0.9);
    }

    private BitSet faultyMethods(String code) throws Exception {
        assertThat(new Javac("@SuppressWarnings(\"ownership\") " + code, "-d", classes.toString()).task.call())
                .isTrue();
        BitSet faulty = new BitSet();
        try (URLClassLoader loader =
                new URLClassLoader(new URL[] {classes.toUri().toURL()})) {
            Class<?> sample = loader.loadClass("Sample");
            for (int i = 0; i < METHODS; i++) {
                Method method = sample.getMethod("m" + i, boolean.class);
                faulty.set(i, canThrow(method, false, 0, 1) || canThrow(method, true, 0, 1));
            }
        }
        return faulty;
    }

    /// Runs `input`, and then every input that differs from it only in bits that were read, from `firstFree` on.
    private static boolean canThrow(Method method, boolean flag, int input, int firstFree) throws Exception {
        Field read = method.getDeclaringClass().getField("read");
        read.setInt(null, 0);
        method.getDeclaringClass().getField("input").setInt(null, input);
        try {
            method.invoke(null, flag);
        } catch (InvocationTargetException thrown) {
            if (thrown.getCause().getClass() != AssertionError.class) {
                assertThat(thrown.getCause())
                        .isInstanceOfAny(
                                UseAfterMoveException.class, UseAfterCloseException.class, StaleBorrowException.class);
                return true;
            }
        }
        for (int bit = Math.min(read.getInt(null), BITS); bit >= firstFree; bit--) {
            if (canThrow(method, flag, input | 1 << bit, bit + 1)) {
                return true;
            }
        }
        return false;
    }
}

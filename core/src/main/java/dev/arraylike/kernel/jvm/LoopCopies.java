package dev.arraylike.kernel.jvm;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.lang.invoke.MethodHandles;
import java.lang.ref.WeakReference;
import java.lang.reflect.Constructor;
import java.util.Collections;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/// Gives each class of lambda its own copy of a class of loops.
///
/// The JIT keeps one profile for each call site. Once a loop has called three classes of lambda, its call is
/// megamorphic: nothing is inlined or vectorised, and each element costs 3 to 8 ns. A hidden class that is defined from
/// the same bytes has a profile of its own, so each copy compiles as if the user had written the loop by hand.
///
/// The class to copy has to be top-level, with a constructor that takes no arguments. It can have no lambda or nested
/// class, and no signature that names it, since those would refer to the original.
///
/// @param <L> the interface through which its loops are called
public final class LoopCopies<L> {
    /// A lambda uses the shared loops for this many elements, which takes some 20 ms. Defining and warming up a
    /// copy takes under 10 ms, except for the first in a program, which takes 50.
    public static final long ELEMENTS_BEFORE_COPYING = 1 << 22;

    /// Below this, looking up a copy costs more than the megamorphic calls do.
    public static final int LEAST_ELEMENTS = 8;

    private final L shared;

    private volatile byte @Nullable [] classFile;

    /// For each class of lambda, a `long[1]` that counts its elements, and later a weak reference to its copy. The
    /// class may outlive this library's class loader, as the JDK's lambdas do, so it must refer to none of our
    /// objects.
    private final ClassValue<AtomicReference<Object>> states = new ClassValue<>() {
        @Override
        protected AtomicReference<Object> computeValue(Class<?> lambda) {
            return new AtomicReference<>(new long[1]);
        }
    };

    /// Keeps each copy for as long as the class of its lambda lives.
    private final Map<Class<?>, L> copies = Collections.synchronizedMap(new WeakHashMap<>());

    /// `shared` is an instance of the class to copy.
    public LoopCopies(L shared) {
        this.shared = shared;
    }

    /// The loops with which to run `function` over this many elements.
    @SuppressWarnings("unchecked") // The reference is to a value of copies.
    public L of(Object function, long elements) {
        if (elements < LEAST_ELEMENTS) {
            return shared;
        }
        AtomicReference<Object> state = states.get(function.getClass());
        Object current = state.get();
        if (current instanceof WeakReference<?> reference) {
            Object copy = reference.get();
            return copy != null ? (L) copy : shared;
        }
        long[] seen = (long[]) current;
        seen[0] += elements; // Threads may race here, which only delays the copy.
        return seen[0] < ELEMENTS_BEFORE_COPYING ? shared : copyFor(function.getClass(), state);
    }

    private L copyFor(Class<?> lambda, AtomicReference<Object> state) {
        L defined = define(); // Under no lock, since it calls the class loader, which may be the user's code.
        L earlier = copies.putIfAbsent(lambda, defined);
        L copy = earlier != null ? earlier : defined;
        state.set(new WeakReference<>(copy));
        return copy;
    }

    /// Where there are no class files, or classes cannot be defined, as in a native image, the shared loops serve.
    @SuppressWarnings("unchecked") // The copy implements what the original does.
    private L define() {
        try {
            Constructor<?> constructor = MethodHandles.privateLookupIn(shared.getClass(), MethodHandles.lookup())
                    .defineHiddenClass(classFile(), true)
                    .lookupClass()
                    .getDeclaredConstructor();
            constructor.setAccessible(true);
            return (L) constructor.newInstance();
        } catch (VirtualMachineError e) {
            throw e;
        } catch (IOException | ReflectiveOperationException | RuntimeException | Error e) {
            return shared;
        }
    }

    private byte[] classFile() throws IOException {
        byte[] bytes = classFile;
        if (bytes == null) {
            Class<?> original = shared.getClass();
            try (InputStream in = original.getResourceAsStream(original.getSimpleName() + ".class")) {
                if (in == null) {
                    throw new FileNotFoundException(original.getName());
                }
                bytes = Padding.added(in.readAllBytes(), original.getClassLoader());
                classFile = bytes;
            }
        }
        return bytes;
    }
}

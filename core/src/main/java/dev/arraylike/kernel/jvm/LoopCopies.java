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

/// Gives each lambda class its own copy of a class of loops.
///
/// The JIT keeps one type profile for each call site. Once a loop has called three lambda classes, the call is
/// megamorphic: nothing is inlined or vectorised, and each element costs 3 to 8 ns. A hidden class defined from the
/// same bytes has its own profile, so each copy compiles as if the user had written the loop by hand.
///
/// The class to copy must be top-level and have a no-argument constructor. It must not contain a lambda, a nested
/// class, or a signature that names the class itself. Those would still refer to the original.
///
/// @param <L> the interface through which its loops are called
public final class LoopCopies<L> {
    /// A lambda uses the shared loops until it has processed this many elements, which takes about 20 ms. Defining
    /// and warming up a copy takes under 10 ms, or 50 ms for the first copy in a program.
    public static final long ELEMENTS_BEFORE_COPYING = 1 << 22;

    /// For fewer elements, looking up a copy costs more than the megamorphic calls do.
    public static final int LEAST_ELEMENTS = 8;

    private final L shared;

    private volatile byte @Nullable [] classFile;

    /// The state of each lambda class: first a `long[1]` that counts its elements, and later a weak reference to
    /// its copy.
    ///
    /// A lambda class may outlive this library's class loader, as the JDK's lambdas do. So the state must not
    /// strongly refer to an instance of our classes, or it would leak the loader.
    private final ClassValue<AtomicReference<Object>> states = new ClassValue<>() {
        @Override
        protected AtomicReference<Object> computeValue(Class<?> lambda) {
            return new AtomicReference<>(new long[1]);
        }
    };

    /// Keeps each copy reachable for as long as its lambda class is.
    private final Map<Class<?>, L> copies = Collections.synchronizedMap(new WeakHashMap<>());

    /// `shared` is an instance of the class to copy.
    public LoopCopies(L shared) {
        this.shared = shared;
    }

    /// Returns the loops to use for running `function` over this many elements.
    @SuppressWarnings("unchecked") // The weak reference points to a value of the map `copies`.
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
        L defined = define(); // Hold no lock here: this calls the class loader, which may be the user's code.
        L earlier = copies.putIfAbsent(lambda, defined);
        L copy = earlier != null ? earlier : defined;
        state.set(new WeakReference<>(copy));
        return copy;
    }

    /// Defines a new copy. Falls back to the shared loops if there is no class file or classes cannot be defined,
    /// as in a native image.
    @SuppressWarnings("unchecked") // The copy implements the same interfaces as the original.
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

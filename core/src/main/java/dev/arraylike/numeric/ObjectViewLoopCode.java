package dev.arraylike.numeric;

import dev.arraylike.ObjectSlice;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/// Implements [ObjectViewLoops]. `LoopCopies` copies this class for each lambda class, so that the calls to the lambda
/// do not become megamorphic.
final class ObjectViewLoopCode implements ObjectViewLoops {
    @Override
    public <E extends @Nullable Object> void mask(ObjectSlice<E> source, Predicate<? super E> test, boolean[] flags) {
        for (int k = 0; k < flags.length; k++) {
            flags[k] = test.test(source.get(k));
        }
        source.len(); // Throws if the last call of test made the slice stale.
    }
}

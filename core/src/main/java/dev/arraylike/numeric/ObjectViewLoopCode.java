package dev.arraylike.numeric;

import dev.arraylike.ObjectSlice;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/// The code of [ObjectViewLoops], which is copied for each class of lambda.
final class ObjectViewLoopCode implements ObjectViewLoops {
    @Override
    public <E extends @Nullable Object> void mask(ObjectSlice<E> source, Predicate<? super E> test, boolean[] flags) {
        for (int k = 0; k < flags.length; k++) {
            flags[k] = test.test(source.get(k));
        }
        source.len(); // Notices a change during the last test.
    }
}

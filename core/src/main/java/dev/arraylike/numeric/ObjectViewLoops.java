package dev.arraylike.numeric;

import dev.arraylike.ObjectSlice;
import dev.arraylike.kernel.jvm.LoopCopies;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/// The loops of this package that run a user's function over references.
interface ObjectViewLoops {
    LoopCopies<ObjectViewLoops> COPIES = new LoopCopies<>(new ObjectViewLoopCode());

    <E extends @Nullable Object> void mask(ObjectSlice<E> source, Predicate<? super E> test, boolean[] flags);
}

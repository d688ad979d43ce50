package dev.arraylike;

import dev.arraylike.kernel.jvm.LoopCopies;
import java.util.Comparator;
import java.util.Objects;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/// The loops that run a user's function over references, as [DoubleLoops] does over numbers.
interface ObjectLoops {
    LoopCopies<ObjectLoops> COPIES = new LoopCopies<>(new ObjectLoopCode());

    /// Returns the loops to use for `function`. Throws if the slice is stale or `function` is null. `name` is the
    /// parameter name for the message.
    static ObjectLoops of(ObjectSlice<?> slice, Object function, String name) {
        return COPIES.of(Objects.requireNonNull(function, name), slice.len());
    }

    <E extends @Nullable Object> void forEach(ObjectSlice<E> slice, Consumer<? super E> action);

    /// Sets element `k` to what `generator` returns for `first + k`.
    <E extends @Nullable Object> void setAll(ObjectSlice<E> slice, int first, IntFunction<? extends E> generator);

    <E extends @Nullable Object> void replaceAll(ObjectSlice<E> slice, UnaryOperator<E> operator);

    /// Returns the distance from `from` to the first element for which `test` returns `wanted`, or -1.
    <E extends @Nullable Object> int position(
            ObjectSlice<E> slice, int from, Predicate<? super E> test, boolean wanted);

    <E extends @Nullable Object> int count(ObjectSlice<E> slice, Predicate<? super E> test);

    <E extends @Nullable Object> boolean isSorted(ObjectSlice<E> slice, Comparator<? super E> order);

    /// Returns the length of the run that starts at `from`, in which `together` accepts each adjacent pair.
    <E extends @Nullable Object> int runLength(
            ObjectSlice<E> slice, int from, BiPredicate<? super E, ? super E> together);

    /// Sets flag `first + k` to whether element `k` passes.
    <E extends @Nullable Object> void mask(ObjectSlice<E> slice, Predicate<? super E> test, boolean[] flags, int first);

    /// Sets flag `k` if `same` matches element `k` with the last unflagged element before it.
    <E extends @Nullable Object> void markRepeats(
            ObjectSlice<E> slice, BiPredicate<? super E, ? super E> same, boolean[] flags);
}

package dev.arraylike;

import java.util.Comparator;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/// Implements [ObjectLoops]. `LoopCopies` clones this class for each class of lambda, so that the calls to the lambda
/// do not become megamorphic.
final class ObjectLoopCode implements ObjectLoops {
    @Override
    public <E extends @Nullable Object> void forEach(ObjectSlice<E> slice, Consumer<? super E> action) {
        for (int i = slice.offset, end = i + slice.len; i < end; i++) {
            action.accept(slice.at(i));
            slice.lender.requireLent(slice.stamp, "iterator");
        }
    }

    @Override
    public <E extends @Nullable Object> void setAll(
            ObjectSlice<E> slice, int first, IntFunction<? extends E> generator) {
        for (int k = 0, n = slice.len; k < n; k++) {
            E value = generator.apply(first + k);
            slice.lender.requireLent(slice.stamp, "pass");
            slice.array[slice.offset + k] = value;
        }
    }

    @Override
    public <E extends @Nullable Object> void replaceAll(ObjectSlice<E> slice, UnaryOperator<E> operator) {
        for (int i = slice.offset, end = i + slice.len; i < end; i++) {
            E value = operator.apply(slice.at(i));
            slice.lender.requireLent(slice.stamp, "pass");
            slice.array[i] = value;
        }
    }

    @Override
    public <E extends @Nullable Object> int position(
            ObjectSlice<E> slice, int from, Predicate<? super E> test, boolean wanted) {
        for (int i = slice.offset + from, end = slice.offset + slice.len; i < end; i++) {
            boolean passes = test.test(slice.at(i));
            slice.requireLive();
            if (passes == wanted) {
                return i - (slice.offset + from);
            }
        }
        return -1;
    }

    @Override
    public <E extends @Nullable Object> int count(ObjectSlice<E> slice, Predicate<? super E> test) {
        int count = 0;
        for (int i = slice.offset, end = i + slice.len; i < end; i++) {
            count += test.test(slice.at(i)) ? 1 : 0;
            slice.requireLive();
        }
        return count;
    }

    @Override
    public <E extends @Nullable Object> boolean isSorted(ObjectSlice<E> slice, Comparator<? super E> order) {
        for (int i = slice.offset + 1, end = slice.offset + slice.len; i < end; i++) {
            int result = order.compare(slice.at(i - 1), slice.at(i));
            slice.requireLive();
            if (result > 0) {
                return false;
            }
        }
        return true;
    }

    @Override
    public <E extends @Nullable Object> int runLength(
            ObjectSlice<E> slice, int from, BiPredicate<? super E, ? super E> together) {
        int start = slice.offset + from;
        int i = start + 1;
        while (i < slice.offset + slice.len && together.test(slice.at(i - 1), slice.at(i))) {
            slice.requireLive();
            i++;
        }
        return i - start;
    }

    @Override
    public <E extends @Nullable Object> void mask(
            ObjectSlice<E> slice, Predicate<? super E> test, boolean[] flags, int first) {
        for (int k = 0, n = slice.len; k < n; k++) {
            flags[first + k] = test.test(slice.at(slice.offset + k));
            slice.requireLive();
        }
    }

    @Override
    public <E extends @Nullable Object> void markRepeats(
            ObjectSlice<E> slice, BiPredicate<? super E, ? super E> same, boolean[] flags) {
        for (int k = 1, kept = 0; k < slice.len; k++) {
            flags[k] = same.test(slice.at(slice.offset + kept), slice.at(slice.offset + k));
            slice.requireLive();
            kept = flags[k] ? kept : k;
        }
    }
}

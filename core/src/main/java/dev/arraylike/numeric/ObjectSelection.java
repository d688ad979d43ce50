package dev.arraylike.numeric;

import dev.arraylike.BooleanArrayView;
import dev.arraylike.BooleanBox;
import dev.arraylike.BooleanSlice;
import dev.arraylike.IntArrayView;
import dev.arraylike.IntBox;
import dev.arraylike.IntSlice;
import dev.arraylike.ObjectArrayLike;
import dev.arraylike.ObjectArrayView;
import dev.arraylike.ObjectBox;
import dev.arraylike.ObjectSlice;
import dev.arraylike.ObjectVec;
import dev.arraylike.StaleBorrowException;
import dev.arraylike.internal.access.IntAccess;
import dev.arraylike.internal.access.Results;
import dev.arraylike.internal.checks.Checks;
import dev.arraylike.kernel.memory.Range;
import dev.arraylike.kernel.select.Indexes;
import java.util.Iterator;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/// Picks references by index or by a mask. This is [DoubleSelection] for objects, with the same rules. Operations that
/// need an ordering, such as [ObjectArrayView#argSort], are on the view itself.
public final class ObjectSelection {
    private ObjectSelection() {}

    /// Returns the element of `source` at each of `indexes`. Takes time linear in the number of indexes.
    ///
    /// @throws IndexOutOfBoundsException naming the first index that is not in `[0, source.len())`
    public static <E extends @Nullable Object> ObjectBox<E> gather(
            ObjectArrayView<? extends E> source, IntArrayView indexes) {
        Iterator<?> borrow = source.iterator();
        IntSlice at = indexes.asSlice();
        requireUnchanged(borrow);
        requireWithin(at, source.len());
        return ObjectBox.<E>fromFn(Results.length(at.longLen()), k -> source.get(at.get((long) k)));
    }

    /// Writes each of `values` to `target` at the corresponding index. If an index repeats, the last value wins.
    /// Checks all the indexes before it writes. Takes time linear in the number of indexes.
    ///
    /// @throws IndexOutOfBoundsException naming the first index that is not in `[0, target.len())`
    /// @throws IllegalArgumentException if `indexes` and `values` differ in length
    public static <E extends @Nullable Object> void scatter(
            ObjectArrayLike<E> target, IntArrayView indexes, ObjectArrayView<? extends E> values) {
        Iterator<?> borrow = target.iterator();
        // Copy both, because either may alias the target. The indexes can be a column of a @Columns target.
        IntBox at = indexes.toBox();
        ObjectBox<E> written = ObjectBox.<E>copyOf(values);
        requireUnchanged(borrow);
        Checks.sameLength(at.len(), written.len());
        requireWithin(at.asSlice(), target.len());
        for (int k = 0; k < at.len(); k++) {
            target.set(at.get(k), written.get(k));
        }
    }

    /// Returns a mask of the elements that pass `test`. Calls `test` in index order. Takes linear time.
    ///
    /// @throws StaleBorrowException if `test` changes the length of `source`
    public static <E extends @Nullable Object> BooleanBox mask(ObjectArrayView<E> source, Predicate<? super E> test) {
        Objects.requireNonNull(test, "test");
        ObjectSlice<E> elements = source.asSlice();
        boolean[] flags = new boolean[elements.len()];
        ObjectViewLoops.COPIES.of(test, flags.length).mask(elements, test, flags);
        return BooleanBox.adopt(flags);
    }

    /// Returns the elements whose flag in `mask` is true, in order. Takes linear time.
    ///
    /// @throws IllegalArgumentException if the lengths differ
    public static <E extends @Nullable Object> ObjectVec<E> filter(
            ObjectArrayView<? extends E> source, BooleanArrayView mask) {
        Iterator<?> borrow = source.iterator();
        BooleanSlice flags = mask.asSlice();
        requireUnchanged(borrow);
        Checks.sameLength(source.len(), flags.longLen());
        ObjectVec<E> kept = ObjectVec.withCapacity((int) flags.count(true));
        for (int i = 0; i < flags.len(); i++) {
            if (flags.get((long) i)) {
                kept.push(source.get(i));
            }
        }
        requireUnchanged(borrow);
        return kept;
    }

    /// Throws if the iterator's container has changed length, which reading another operand can cause. The borrow
    /// is an iterator because `asSlice()` may copy the elements.
    private static void requireUnchanged(Iterator<?> borrow) {
        boolean _ = borrow.hasNext();
    }

    private static void requireWithin(IntSlice indexes, int len) {
        try (Range at = IntAccess.of(indexes)) {
            Indexes.requireWithin(at.storage(), at.offset(), at.len(), len);
        }
    }
}

package dev.arraylike;

import dev.arraylike.annotation.Borrows;
import dev.arraylike.internal.checks.Checks;
import dev.arraylike.internal.streams.Pieces;
import dev.arraylike.internal.streams.Strides;
import dev.arraylike.kernel.select.Indexes;
import java.util.Arrays;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/// A writable borrow of contiguous references. It is [DoubleMutSlice] for objects.
///
/// ## Common operations
///
/// | Task | Methods |
/// |---|---|
/// | Create | [`wrap`][#wrap] |
/// | Access | [`len`][#len], [`get`][#get], [`set`][#set], [`fill`][#fill] |
/// | Write in bulk | [`setAll`][#setAll], [`replaceAll`][#replaceAll], [`copyFrom`][#copyFrom] |
/// | Iterate | [`each`][#each], [`iterator`][#iterator], [`stream`][#stream] |
/// | Search | [`contains`][#contains], [`indexOf`][#indexOf], [`binarySearch`][#binarySearch] |
/// | Reorder | [`sort`][#sort], [`reverse`][#reverse], [`shuffle`][#shuffle] |
/// | Borrow parts | [`mutSlice`][#mutSlice], [`splitAtMut`][#splitAtMut], [`chunksMut`][#chunksMut] |
/// | Copy | [`toArray`][#toArray], [`toVec`][#toVec], [`detach`][#detach] |
///
/// @param <E> the element type
public final class ObjectMutSlice<E extends @Nullable Object> extends ObjectSlice<E> implements ObjectArrayLike<E> {
    ObjectMutSlice(ObjectSlice<E> s) {
        super(s.array, s.offset, s.len, s.lender, s.stamp);
    }

    /// Borrows the caller's array, so that writes change it. The slice never goes stale.
    public static <E extends @Nullable Object> ObjectMutSlice<E> wrap(E[] array) {
        return new ObjectMutSlice<>(ObjectSlice.wrap(array));
    }

    /// Borrows `[from, to)` of the caller's array.
    ///
    /// @throws IndexOutOfBoundsException if the range is not within the array
    public static <E extends @Nullable Object> ObjectMutSlice<E> wrap(E[] array, int from, int to) {
        return new ObjectMutSlice<>(ObjectSlice.wrap(array, from, to));
    }

    @Override
    public void set(int index, E value) {
        array[offset + Objects.checkIndex(index, len())] = value;
    }

    /// Borrows the elements in `[from, to)`, writable, in constant time.
    ///
    /// @throws IndexOutOfBoundsException if the range is not within `[0, len())`
    @Borrows
    public ObjectMutSlice<E> mutSlice(int from, int to) {
        return new ObjectMutSlice<>(slice(from, to));
    }

    /// As [#splitAt], with writable parts.
    @Borrows
    public Split<ObjectMutSlice<E>> splitAtMut(int index) {
        Checks.position(index, len());
        return new Split<>(mutSlice(0, index), mutSlice(index, len));
    }

    /// As [#chunks], with writable chunks.
    @Borrows
    public Iterable<ObjectMutSlice<E>> chunksMut(int size) {
        return Pieces.of(Strides.chunks(len(), size), this::longLen, (from, to) -> mutSlice((int) from, (int) to));
    }

    /// Moves the element at `order.get(i)` to index `i`, for every `i`. Passing the result of `argSort` sorts the
    /// elements. Takes linear time, and a temporary copy.
    ///
    /// @throws IllegalArgumentException if `order` is not a permutation of the indexes
    public void permute(IntArrayView order) {
        IntSlice at = order.asSlice();
        Checks.sameLength(len(), at.longLen());
        Indexes.requirePermutation(at.storage(), at.offset, len);
        @Nullable Object[] old = toArray();
        for (int i = 0; i < len; i++) {
            array[offset + i] = old[at.get((long) i)];
        }
    }

    @Override
    public ObjectMutSlice<E> detach() {
        return new ObjectMutSlice<>(super.detach());
    }

    @Override
    public void edit(Consumer<? super ObjectMutSlice<E>> action) {
        requireLive();
        action.accept(this);
    }

    @Override
    public void fill(E value) {
        Arrays.fill(array, offset, offset + len(), value);
    }

    @Override
    public void setAll(IntFunction<? extends E> generator) {
        ObjectLoops.of(this, generator, "generator").setAll(this, 0, generator);
    }

    @Override
    public void replaceAll(UnaryOperator<E> operator) {
        ObjectLoops.of(this, operator, "operator").replaceAll(this, operator);
    }

    @Override
    public void reverse() {
        @Nullable Object[] elements = array;
        for (int left = offset, right = offset + len() - 1, middle = offset + len / 2; left < middle; left++, right--) {
            Object first = elements[left];
            elements[left] = elements[right];
            elements[right] = first;
        }
    }

    @Override
    public void rotateRight(int distance) {
        int front = len() - (int) Checks.position(distance, len);
        if (distance <= front) {
            ObjectSlice<E> held = slice(front, len).detach();
            copyWithin(0, front, distance);
            mutSlice(0, distance).copyFrom(held);
        } else {
            ObjectSlice<E> held = slice(0, front).detach();
            copyWithin(front, len, 0);
            mutSlice(distance, len).copyFrom(held);
        }
    }

    @Override
    public void copyWithin(int from, int to, int dest) {
        Checks.range(from, to, len());
        System.arraycopy(
                array, offset + from, array, offset + Objects.checkFromIndexSize(dest, to - from, len), to - from);
    }

    @Override
    public void copyFrom(ObjectArrayView<? extends E> source) {
        ObjectSlice<? extends E> that = source.asSlice();
        Checks.sameLength(len(), that.len);
        System.arraycopy(that.array, that.offset, array, offset, len);
    }
}

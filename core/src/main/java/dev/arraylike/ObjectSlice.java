package dev.arraylike;

import dev.arraylike.annotation.JsonArray;
import dev.arraylike.internal.checks.Checks;
import dev.arraylike.internal.serial.SerializerBarrier;
import dev.arraylike.internal.streams.Pieces;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/// A read-only borrow of contiguous references. It is [DoubleSlice] for objects, and goes stale in the same way.
///
/// @param <E> the element type
@JsonArray
public sealed class ObjectSlice<E extends @Nullable Object> implements ObjectArrayView<E> permits ObjectMutSlice {
    static final @Nullable Object[] NO_ELEMENTS = {};

    final @Nullable Object[] array;
    final int offset;
    final int len;
    final Lender lender;
    final int stamp;

    @SuppressWarnings("unused")
    private @Nullable SerializerBarrier barrier;

    ObjectSlice(@Nullable Object[] array, int offset, int len, Lender lender, int stamp) {
        this.array = array;
        this.offset = offset;
        this.len = len;
        this.lender = lender;
        this.stamp = stamp;
    }

    /// Borrows the caller's array. The slice never goes stale.
    public static <E extends @Nullable Object> ObjectSlice<E> wrap(E[] array) {
        return wrap(array, 0, array.length);
    }

    /// Borrows `[from, to)` of the caller's array.
    ///
    /// @throws IndexOutOfBoundsException if the range is not within the array
    public static <E extends @Nullable Object> ObjectSlice<E> wrap(E[] array, int from, int to) {
        Checks.range(from, to, array.length);
        return new ObjectSlice<>(array, from, to - from, Lender.Caller.INSTANCE, 0);
    }

    static <E extends @Nullable Object> ObjectSlice<E> empty() {
        return new ObjectSlice<>(NO_ELEMENTS, 0, 0, Lender.Caller.INSTANCE, 0);
    }

    @Override
    public final int len() {
        lender.requireLent(stamp, this);
        return len;
    }

    @Override
    @SuppressWarnings({"unchecked", "NullAway"}) // Within the length, the array holds only Es.
    public final E get(int index) {
        return (E) array[offset + Objects.checkIndex(index, len())];
    }

    /// Returns whether the borrow has ended. This and `toString` are the only methods that work once it has.
    public final boolean isStale() {
        return !lender.stillLends(stamp);
    }

    @Override
    public final ObjectSlice<E> asSlice() {
        return slice(0, len);
    }

    /// Borrows the elements in `[from, to)`, read-only, in constant time.
    ///
    /// @throws IndexOutOfBoundsException if the range is not within `[0, len())`
    public final ObjectSlice<E> slice(int from, int to) {
        Checks.range(from, to, len());
        return new ObjectSlice<>(array, offset + from, to - from, lender, stamp);
    }

    /// Borrows the elements before `index`, and those from it on.
    ///
    /// @throws IndexOutOfBoundsException if `index` is not in `[0, len()]`
    public final Split<ObjectSlice<E>> splitAt(int index) {
        Checks.position(index, len());
        return new Split<>(slice(0, index), slice(index, len));
    }

    /// Borrows `size` elements at a time. The last chunk may be shorter.
    ///
    /// @throws IllegalArgumentException if `size` is less than 1
    public final Iterable<ObjectSlice<E>> chunks(int size) {
        return Pieces.chunks(this::longLen, size, this::piece);
    }

    /// Borrows every run of `size` neighbours, each starting one element after the last.
    ///
    /// @throws IllegalArgumentException if `size` is less than 1
    public final Iterable<ObjectSlice<E>> windows(int size) {
        return Pieces.windows(this::longLen, size, this::piece);
    }

    /// Borrows the parts between elements that pass `isSeparator`. There is one more part than there are
    /// separators.
    public final Iterable<ObjectSlice<E>> split(Predicate<? super E> isSeparator) {
        Objects.requireNonNull(isSeparator, "isSeparator");
        return Pieces.splitWhere(this::longLen, i -> isSeparator.test(get((int) i)), this::piece);
    }

    /// Returns a slice over a private copy of the references, which never goes stale.
    public ObjectSlice<E> detach() {
        return new ObjectSlice<>(toArray(), 0, len, Lender.Caller.INSTANCE, 0);
    }

    @Override
    public final @Nullable Object[] toArray() {
        return Arrays.copyOfRange(array, offset, offset + len(), Object[].class);
    }

    @Override
    public final boolean equals(@Nullable Object other) {
        len(); // Refuses a stale slice.
        return other instanceof ObjectArrayView<?> view && contentEquals(view);
    }

    @Override
    public final int hashCode() {
        return contentHashCode();
    }

    @Override
    public final String toString() {
        return contentToString();
    }

    private ObjectSlice<E> piece(long from, long to) {
        return slice((int) from, (int) to);
    }

    @JsonArray
    final List<E> toJson() {
        return asList();
    }
}

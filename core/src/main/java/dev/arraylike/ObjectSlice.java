package dev.arraylike;

import dev.arraylike.annotation.Borrows;
import dev.arraylike.annotation.JsonArray;
import dev.arraylike.internal.checks.Checks;
import dev.arraylike.internal.serial.SerializerBarrier;
import dev.arraylike.internal.streams.Pieces;
import dev.arraylike.internal.streams.RangeSpliterator;
import dev.arraylike.internal.streams.Strides;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Spliterator;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/// A read-only borrow of contiguous references. It is [DoubleSlice] for objects, and goes stale in the same way.
///
/// ## Common operations
///
/// | Task | Methods |
/// |---|---|
/// | Create | [`wrap`][#wrap] |
/// | Read | [`len`][#len], [`get`][#get], [`first`][#first], [`last`][#last] |
/// | Iterate | [`each`][#each], [`iterator`][#iterator], [`stream`][#stream] |
/// | Search | [`contains`][#contains], [`indexOf`][#indexOf], [`binarySearch`][#binarySearch] |
/// | Borrow parts | [`slice`][#slice], [`splitAt`][#splitAt], [`chunks`][#chunks], [`windows`][#windows] |
/// | Copy | [`toArray`][#toArray], [`toVec`][#toVec], [`detach`][#detach] |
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

    /// Always null. The field's type makes Gson and Kryo reject this class.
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
    @SuppressWarnings({"unchecked", "NullAway"}) // Every slot in use holds an E.
    public final E get(int index) {
        return (E) array[offset + Objects.checkIndex(index, len())];
    }

    /// Returns whether the borrow has ended. Once it has, only this method, `toString` and `contentToString` work.
    public final boolean isStale() {
        return !lender.stillLends(stamp);
    }

    @Override
    @Borrows
    public final ObjectSlice<E> asSlice() {
        return slice(0, len);
    }

    /// Borrows the elements in `[from, to)`, read-only, in constant time.
    ///
    /// @throws IndexOutOfBoundsException if the range is not within `[0, len())`
    @Borrows
    public final ObjectSlice<E> slice(int from, int to) {
        Checks.range(from, to, len());
        return new ObjectSlice<>(array, offset + from, to - from, lender, stamp);
    }

    /// Borrows the elements before `index`, and those from it on.
    ///
    /// @throws IndexOutOfBoundsException if `index` is not in `[0, len()]`
    @Borrows
    public final Split<ObjectSlice<E>> splitAt(int index) {
        Checks.position(index, len());
        return new Split<>(slice(0, index), slice(index, len));
    }

    /// Borrows `size` elements at a time. The last chunk may be shorter.
    ///
    /// @throws IllegalArgumentException if `size` is less than 1
    @Borrows
    public final Iterable<ObjectSlice<E>> chunks(int size) {
        return pieces(Strides.chunks(len(), size));
    }

    /// Borrows every window of `size` consecutive elements. Each window starts one element after the previous
    /// window.
    ///
    /// @throws IllegalArgumentException if `size` is less than 1
    @Borrows
    public final Iterable<ObjectSlice<E>> windows(int size) {
        return pieces(Strides.windows(len(), size));
    }

    /// Borrows the parts between elements that pass `isSeparator`. There is one more part than there are
    /// separators.
    @Borrows
    public final Iterable<ObjectSlice<E>> split(Predicate<? super E> isSeparator) {
        ObjectLoops loops = ObjectLoops.of(this, isSeparator, "isSeparator");
        return Pieces.split(this::longLen, from -> loops.position(this, (int) from, isSeparator, true), this::piece);
    }

    /// As `chunks`, but the length must be a multiple of `size`, as for the rows of a matrix.
    ///
    /// @throws IllegalArgumentException if `size` is less than 1, or leaves a remainder
    @Borrows
    public final Iterable<ObjectSlice<E>> chunksExact(int size) {
        return pieces(Strides.exactChunks(len(), size));
    }

    /// Borrows `size` elements at a time, from the end backwards. The last chunk, at the start, may be shorter.
    ///
    /// @throws IllegalArgumentException if `size` is less than 1
    @Borrows
    public final Iterable<ObjectSlice<E>> rchunks(int size) {
        return pieces(Strides.reverseChunks(len(), size));
    }

    /// Borrows each run of consecutive elements that belong together. `together` receives an element and its
    /// successor, and returns false to start a new run. The runs are found lazily, in one pass.
    @Borrows
    public final Iterable<ObjectSlice<E>> chunkBy(BiPredicate<? super E, ? super E> together) {
        ObjectLoops loops = ObjectLoops.of(this, together, "together");
        return Pieces.runs(this::longLen, from -> loops.runLength(this, (int) from, together), this::piece);
    }

    /// Returns the index of the first element that passes `test`, or -1. It tests no later element.
    ///
    /// @throws StaleBorrowException if `test` ends the borrow
    public final int position(Predicate<? super E> test) {
        return ObjectLoops.of(this, test, "test").position(this, 0, test, true);
    }

    /// Returns whether any element passes `test`. It stops at the first element that passes, and throws as
    /// [#position] does.
    public final boolean any(Predicate<? super E> test) {
        return position(test) >= 0;
    }

    /// Returns whether every element passes `test`, or true if there are no elements. It stops at the first that
    /// fails, and throws as [#position] does.
    public final boolean all(Predicate<? super E> test) {
        return ObjectLoops.of(this, test, "test").position(this, 0, test, false) < 0;
    }

    /// Returns how many elements pass `test`, in one pass.
    ///
    /// @throws StaleBorrowException if `test` ends the borrow
    public final long countIf(Predicate<? super E> test) {
        return ObjectLoops.of(this, test, "test").count(this, test);
    }

    /// Returns a slice over a private copy of the references, which never goes stale.
    public ObjectSlice<E> detach() {
        return new ObjectSlice<>(toArray(), 0, len, Lender.Caller.INSTANCE, 0);
    }

    @Override
    public final @Nullable Object[] toArray() {
        // A serializer may have set a length beyond the array. copyOfRange would hide that by padding.
        Checks.range(offset, offset + len(), array.length);
        return Arrays.copyOfRange(array, offset, offset + len, Object[].class);
    }

    @Override
    @Borrows
    public Iterator<E> iterator() {
        return new ObjectIterator<>(this, asSlice());
    }

    @Override
    public final void forEach(Consumer<? super E> action) {
        ObjectLoops.of(this, action, "action").forEach(this, action);
    }

    @Override
    public final boolean isSorted(Comparator<? super E> order) {
        return ObjectLoops.of(this, order, "order").isSorted(this, order);
    }

    @Override
    public final Spliterator<E> spliterator() {
        return spliterator(this);
    }

    @Override
    public final Stream<E> stream() {
        return StreamSupport.stream(spliterator(), false);
    }

    @Override
    public final boolean equals(@Nullable Object other) {
        requireLive();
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

    final void requireLive() {
        lender.requireLent(stamp, this);
    }

    /// Returns a spliterator that watches `view` for changes. `view` is this slice, or the owner whose elements it
    /// covers.
    final Spliterator<E> spliterator(ArrayView<E> view) {
        return RangeSpliterator.of(new Watch(view), (from, to, action) -> {
            for (int i = offset + (int) from, end = offset + (int) to; i < end; i++) {
                lender.requireLent(stamp, "stream");
                action.accept(at(i));
            }
        });
    }

    @SuppressWarnings({"unchecked", "NullAway"}) // Every slot in use holds an E.
    final E at(int slot) {
        return (E) array[slot];
    }

    private Iterable<ObjectSlice<E>> pieces(Strides strides) {
        return () -> new Strides.Cursor<ObjectSlice<E>>(strides) {
            @Override
            protected void check() {
                len();
            }

            @Override
            protected ObjectSlice<E> piece(int from, int len) {
                return new ObjectSlice<>(array, offset + from, len, lender, stamp);
            }
        };
    }

    private ObjectSlice<E> piece(long from, long to) {
        return slice((int) from, (int) to);
    }

    @JsonArray
    final List<E> toJson() {
        return asList();
    }
}

package dev.arraylike;

import dev.arraylike.annotation.Borrows;
import dev.arraylike.annotation.Consumes;
import dev.arraylike.annotation.EndsBorrows;
import dev.arraylike.annotation.JsonArray;
import dev.arraylike.internal.serial.SerialForm;
import dev.arraylike.internal.serial.Slots;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Spliterator;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/// The sole owner of contiguous references: an [ObjectBox], an [ObjectVec] or an [ObjectArrayVec].
///
/// Each is `equals` to any [ObjectArrayView] with equal contents, and has the hash of `Arrays.hashCode`.
///
/// This base class only shares code. For a parameter, use [ObjectArrayLike].
///
/// @param <E> the element type
@JsonArray
public abstract sealed class ObjectOwner<E extends @Nullable Object> extends Lender implements ObjectArrayLike<E>
        permits ObjectBox, ObjectGrowable {
    /// Marks a box or an array vec that a serializer has created but not yet filled. Only then may its length or
    /// capacity change.
    static final @Nullable Object[] UNFILLED = {};

    // Do not rename the instance fields: Gson and Kryo write their names into serialized data.
    private Slots<E> array;
    int len;

    ObjectOwner() {
        this(ObjectSlice.NO_ELEMENTS, 0);
    }

    ObjectOwner(@Nullable Object[] array, int len) {
        this.array = new Slots<>(array);
        this.len = len;
    }

    ObjectOwner(Iterable<E> elements) {
        array = new Slots<>(StreamSupport.stream(elements.spliterator(), false).toArray());
        len = array().length;
    }

    /// Passes the elements to a new handle, in constant time, and ends all borrows. Any later use of this
    /// handle throws [UseAfterMoveException].
    @Consumes
    public abstract ObjectOwner<E> move();

    @Override
    public final int len() {
        requireLive();
        return len;
    }

    @Override
    @SuppressWarnings({"unchecked", "NullAway"}) // Every slot in use holds an E.
    public final E get(int index) {
        return (E) array()[Objects.checkIndex(index, len())];
    }

    @Override
    public final void set(int index, E value) {
        array()[Objects.checkIndex(index, len())] = value;
    }

    @Override
    public final void fill(E value) {
        asMutSlice().fill(value);
    }

    @Override
    @Borrows
    public final ObjectSlice<E> asSlice() {
        return new ObjectSlice<>(array(), 0, len, this, lend());
    }

    /// Borrows the elements, writable, in constant time.
    @Borrows
    public final ObjectMutSlice<E> asMutSlice() {
        return new ObjectMutSlice<>(asSlice());
    }

    /// Borrows the elements in `[from, to)`, read-only, in constant time.
    ///
    /// @throws IndexOutOfBoundsException if the range is not within `[0, len())`
    @Borrows
    public final ObjectSlice<E> slice(int from, int to) {
        return asSlice().slice(from, to);
    }

    /// As [ObjectSlice#chunks].
    @Borrows
    public final Iterable<ObjectSlice<E>> chunks(int size) {
        return asSlice().chunks(size);
    }

    /// As [ObjectSlice#windows].
    @Borrows
    public final Iterable<ObjectSlice<E>> windows(int size) {
        return asSlice().windows(size);
    }

    /// As [ObjectSlice#chunksExact].
    @Borrows
    public final Iterable<ObjectSlice<E>> chunksExact(int size) {
        return asSlice().chunksExact(size);
    }

    /// As [ObjectSlice#rchunks].
    @Borrows
    public final Iterable<ObjectSlice<E>> rchunks(int size) {
        return asSlice().rchunks(size);
    }

    /// As [ObjectSlice#chunkBy].
    @Borrows
    public final Iterable<ObjectSlice<E>> chunkBy(BiPredicate<? super E, ? super E> together) {
        return asSlice().chunkBy(together);
    }

    /// As [ObjectSlice#position].
    public final int position(Predicate<? super E> test) {
        return asSlice().position(test);
    }

    /// As [ObjectSlice#any].
    public final boolean any(Predicate<? super E> test) {
        return asSlice().any(test);
    }

    /// As [ObjectSlice#all].
    public final boolean all(Predicate<? super E> test) {
        return asSlice().all(test);
    }

    /// As [ObjectSlice#countIf].
    public final long countIf(Predicate<? super E> test) {
        return asSlice().countIf(test);
    }

    /// Borrows the elements in `[from, to)`, writable, in constant time.
    ///
    /// @throws IndexOutOfBoundsException if the range is not within `[0, len())`
    @Borrows
    public final ObjectMutSlice<E> mutSlice(int from, int to) {
        return asMutSlice().mutSlice(from, to);
    }

    /// As [ObjectMutSlice#permute].
    public final void permute(IntArrayView order) {
        asMutSlice().permute(order);
    }

    @Override
    public final void edit(Consumer<? super ObjectMutSlice<E>> action) {
        action.accept(asMutSlice());
    }

    @Override
    public final void setAll(IntFunction<? extends E> generator) {
        asMutSlice().setAll(generator);
    }

    @Override
    public final void replaceAll(UnaryOperator<E> operator) {
        asMutSlice().replaceAll(operator);
    }

    @Override
    public final void reverse() {
        asMutSlice().reverse();
    }

    @Override
    public final void rotateRight(int distance) {
        asMutSlice().rotateRight(distance);
    }

    @Override
    public final void copyWithin(int from, int to, int dest) {
        asMutSlice().copyWithin(from, to, dest);
    }

    @Override
    public final @Nullable Object[] toArray() {
        return asSlice().toArray();
    }

    @Override
    @Borrows
    public Iterator<E> iterator() {
        return new ObjectIterator<>(this, asSlice());
    }

    @Override
    public final void forEach(Consumer<? super E> action) {
        asSlice().forEach(action);
    }

    @Override
    public final boolean isSorted(Comparator<? super E> order) {
        return asSlice().isSorted(order);
    }

    @Override
    public final Spliterator<E> spliterator() {
        return asSlice().spliterator(this);
    }

    @Override
    public final Stream<E> stream() {
        return StreamSupport.stream(spliterator(), false);
    }

    /// Returns a new list of the elements, in linear time. This method and [#setElements] form the property that
    /// JavaBeans mappers read and write.
    public final List<E> getElements() {
        return new ArrayList<>(asList());
    }

    /// Replaces the elements with those of `elements`, in linear time, for JavaBeans mappers. Ends all
    /// borrows. If it throws, nothing changes.
    ///
    /// @throws IllegalArgumentException if this is a box of another length
    /// @throws CapacityException if this is an array vec with too little room
    @EndsBorrows
    @SuppressWarnings("ReferenceEquality")
    public final void setElements(List<E> elements) {
        requireLive();
        ObjectBox<E> copy = ObjectBox.copyOfList(elements);
        if (array() == UNFILLED) {
            len = copy.len();
            setArray(copy.intoArray());
        } else {
            restore(copy);
        }
        endBorrows();
    }

    /// Replaces the contents with a copy of `elements`. Growable owners override this, to change their length too.
    void restore(ObjectBox<E> elements) {
        copyFrom(elements);
    }

    @Override
    public final boolean equals(@Nullable Object other) {
        return asSlice().equals(other);
    }

    @Override
    public final int hashCode() {
        return contentHashCode();
    }

    @Override
    public final String toString() {
        return contentToString();
    }

    final @Nullable Object[] array() {
        return array.array;
    }

    final void setArray(@Nullable Object[] array) {
        this.array = new Slots<>(array);
    }

    /// Marks this owner as moved and returns its array. `len` keeps its value, so the caller can still read it.
    final @Nullable Object[] take() {
        requireLive();
        @Nullable Object[] taken = array();
        markMoved();
        setArray(ObjectSlice.NO_ELEMENTS);
        return taken;
    }

    final void readElements(ObjectInputStream in) throws IOException, ClassNotFoundException {
        setArray(SerialForm.read(in, Object[].class));
        len = array().length;
    }

    @JsonArray
    final List<E> toJson() {
        return asList();
    }
}

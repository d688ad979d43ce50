package dev.arraylike;

import dev.arraylike.annotation.Consumes;
import dev.arraylike.annotation.EndsBorrows;
import dev.arraylike.annotation.JsonArray;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/// References that are borrowed until they have to change, and owned from then on. It is [DoubleCow] for objects.
///
/// ## Common operations
///
/// | Task | Methods |
/// |---|---|
/// | Create | [`borrowed`][#borrowed], [`owned`][#owned] |
/// | Own the elements | [`toMut`][#toMut], [`intoOwned`][#intoOwned], [`isBorrowed`][#isBorrowed] |
/// | Read | [`len`][#len], [`get`][#get], [`first`][#first], [`last`][#last] |
/// | Iterate | [`each`][#each], [`iterator`][#iterator], [`stream`][#stream] |
/// | Search | [`contains`][#contains], [`indexOf`][#indexOf], [`binarySearch`][#binarySearch] |
/// | Borrow | [`asSlice`][#asSlice], [`slice`][#slice], [`chunks`][#chunks] |
/// | Copy | [`toArray`][#toArray], [`toVec`][#toVec] |
///
/// @param <E> the element type
@JsonArray
public final class ObjectCow<E extends @Nullable Object> extends Lender implements ObjectArrayView<E> {
    private ObjectSlice<E> borrowed;
    private @Nullable ObjectVec<E> owned;

    private ObjectCow(ObjectSlice<E> borrowed, @Nullable ObjectVec<E> owned) {
        this.borrowed = borrowed;
        this.owned = owned;
    }

    @SuppressWarnings("unused") // Some JavaBeans mappers call it.
    private ObjectCow() {
        this(ObjectSlice.<E>empty(), null);
    }

    /// Returns a cow that reads `slice`, and never writes to it.
    public static <E extends @Nullable Object> ObjectCow<E> borrowed(ObjectSlice<E> slice) {
        return new ObjectCow<>(slice.asSlice(), null);
    }

    /// Returns a cow that owns the elements of `vec`, without a copy. `vec` counts as moved.
    public static <E extends @Nullable Object> ObjectCow<E> owned(@Consumes ObjectVec<E> vec) {
        return new ObjectCow<>(ObjectSlice.<E>empty(), vec.move());
    }

    /// Returns whether the elements are still borrowed.
    public boolean isBorrowed() {
        requireLive();
        return owned == null;
    }

    /// Returns the vec that this cow owns, for the caller to change. If the elements are borrowed, it copies
    /// them first.
    public ObjectVec<E> toMut() {
        requireLive();
        if (owned == null) {
            owned = borrowed.toVec();
            borrowed = ObjectSlice.empty();
        }
        return owned;
    }

    /// Moves the elements to a vec, copying them only if they are borrowed.
    @Consumes
    public ObjectVec<E> intoOwned() {
        ObjectVec<E> vec = toMut().move();
        markMoved();
        return vec;
    }

    /// As [ObjectOwner#getElements].
    public List<E> getElements() {
        return new ArrayList<>(asList());
    }

    /// As [DoubleCow#setElements].
    @EndsBorrows
    public void setElements(List<E> elements) {
        requireLive();
        ObjectVec<E> vec = owned == null ? new ObjectVec<>() : owned;
        vec.setElements(elements);
        owned = vec;
        borrowed = ObjectSlice.empty();
    }

    @Override
    public int len() {
        return asSlice().len();
    }

    @Override
    public E get(int index) {
        requireLive();
        return owned == null ? borrowed.get(index) : owned.get(index);
    }

    @Override
    public ObjectSlice<E> asSlice() {
        requireLive();
        return owned == null ? borrowed.asSlice() : owned.asSlice();
    }

    /// Borrows the elements in `[from, to)`, read-only, in constant time.
    ///
    /// @throws IndexOutOfBoundsException if the range is not within `[0, len())`
    public ObjectSlice<E> slice(int from, int to) {
        return asSlice().slice(from, to);
    }

    /// As [ObjectSlice#chunks].
    public Iterable<ObjectSlice<E>> chunks(int size) {
        return asSlice().chunks(size);
    }

    /// As [ObjectSlice#windows].
    public Iterable<ObjectSlice<E>> windows(int size) {
        return asSlice().windows(size);
    }

    /// As [ObjectSlice#chunksExact].
    public Iterable<ObjectSlice<E>> chunksExact(int size) {
        return asSlice().chunksExact(size);
    }

    /// As [ObjectSlice#rchunks].
    public Iterable<ObjectSlice<E>> rchunks(int size) {
        return asSlice().rchunks(size);
    }

    /// As [ObjectSlice#chunkBy].
    public Iterable<ObjectSlice<E>> chunkBy(BiPredicate<? super E, ? super E> together) {
        return asSlice().chunkBy(together);
    }

    /// As [ObjectSlice#position].
    public int position(Predicate<? super E> test) {
        return asSlice().position(test);
    }

    /// As [ObjectSlice#any].
    public boolean any(Predicate<? super E> test) {
        return asSlice().any(test);
    }

    /// As [ObjectSlice#all].
    public boolean all(Predicate<? super E> test) {
        return asSlice().all(test);
    }

    /// As [ObjectSlice#countIf].
    public long countIf(Predicate<? super E> test) {
        return asSlice().countIf(test);
    }

    @Override
    public boolean isSorted(Comparator<? super E> order) {
        return asSlice().isSorted(order);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return asSlice().equals(other);
    }

    @Override
    public int hashCode() {
        return contentHashCode();
    }

    @Override
    public String toString() {
        return contentToString();
    }

    @Override
    boolean stampsEveryChange() {
        return false;
    }

    @Override
    Lender holder() {
        return owned == null ? this : owned;
    }

    @JsonArray
    List<E> toJson() {
        return asList();
    }
}

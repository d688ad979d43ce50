package dev.arraylike;

import dev.arraylike.annotation.Consumes;
import dev.arraylike.annotation.EndsBorrows;
import dev.arraylike.annotation.Specialize;
import org.jspecify.annotations.Nullable;

/// `double` elements that are borrowed until they have to change, and owned from then on: Rust's `Cow<[T]>`.
///
/// ```java
/// DoubleCow sorted = DoubleCow.borrowed(input);
/// if (!sorted.isSorted()) {
///     sorted.toMut().sort(); // the only path that copies
/// }
/// ```
///
/// While a cow borrows a slice, the cow goes stale when that slice does. So does anything borrowed from the cow.
///
/// ## Common operations
///
/// | Task | Methods |
/// |---|---|
/// | Create | [`borrowed`][#borrowed], [`owned`][#owned] |
/// | Own the elements | [`toMut`][#toMut], [`intoOwned`][#intoOwned], [`isBorrowed`][#isBorrowed] |
/// | Read | [`len`][#len], [`get`][#get], [`first`][#first], [`last`][#last] |
/// | Iterate | [`each`][#each], [`iterator`][#iterator], [`stream`][#stream] |
/// | Search | [`contains`][#contains], [`indexOf`][#indexOf], [`binarySearch`][#binarySearch(double)] |
/// | Reduce (numbers only) | `sum`, `mean`, `min`, `max`, `dot` in [DoubleArrayView] |
/// | Borrow | [`asSlice`][#asSlice], [`slice`][#slice], [`chunks`][#chunks] |
/// | Copy | [`toArray`][#toArray], [`toVec`][#toVec] |
@Specialize
public final class DoubleCow extends DoubleContainer {
    private DoubleSlice borrowed;
    private @Nullable DoubleVec owned;

    private DoubleCow(DoubleSlice borrowed, @Nullable DoubleVec owned) {
        this.borrowed = borrowed;
        this.owned = owned;
    }

    @SuppressWarnings("unused") // Some JavaBeans mappers call it.
    private DoubleCow() {
        this(DoubleSlice.EMPTY, null);
    }

    /// Returns a cow that reads `slice`, and never writes to it.
    public static DoubleCow borrowed(DoubleSlice slice) {
        return new DoubleCow(slice.asSlice(), null);
    }

    /// Returns a cow that owns the elements of `vec`, without a copy. `vec` counts as moved.
    public static DoubleCow owned(@Consumes DoubleVec vec) {
        return new DoubleCow(DoubleSlice.EMPTY, vec.move());
    }

    /// Returns whether the elements are still borrowed.
    public boolean isBorrowed() {
        requireLive();
        return owned == null;
    }

    /// Returns the vec that this cow owns, for the caller to change. If the elements are borrowed, it copies
    /// them first.
    public DoubleVec toMut() {
        requireLive();
        if (owned == null) {
            owned = borrowed.toVec();
            borrowed = DoubleSlice.EMPTY;
        }
        return owned;
    }

    /// Moves the elements to a vec, copying them only if they are borrowed.
    @Consumes
    public DoubleVec intoOwned() {
        DoubleVec vec = toMut().move();
        markMoved();
        return vec;
    }

    /// As [DoubleOwner#getElements].
    public double[] getElements() {
        return toArray();
    }

    /// Makes this cow own a copy of `elements`, in linear time, for JavaBeans mappers. It never writes to a
    /// slice that it borrowed. Ends all borrows of the vec that it owns.
    @EndsBorrows
    public void setElements(double[] elements) {
        requireLive();
        if (owned == null) {
            owned = DoubleVec.of(elements);
            borrowed = DoubleSlice.EMPTY;
        } else {
            owned.setElements(elements);
        }
    }

    @Override
    public int len() {
        return asSlice().len();
    }

    @Override
    public long longLen() {
        return asSlice().longLen();
    }

    @Override
    public double get(int index) {
        return asSlice().get(index);
    }

    @Override
    public DoubleSlice asSlice() {
        requireLive();
        return owned == null ? borrowed.asSlice() : owned.asSlice();
    }

    @Override
    boolean stampsEveryChange() {
        return false;
    }

    @Override
    Lender holder() {
        return owned == null ? this : owned;
    }
}

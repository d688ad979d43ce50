package dev.arraylike;

import dev.arraylike.annotation.Borrows;
import dev.arraylike.annotation.Consumes;
import dev.arraylike.annotation.JsonArray;
import dev.arraylike.annotation.Specialize;
import dev.arraylike.internal.offheap.NativeBlock;
import dev.arraylike.internal.serial.SerialForm;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.ObjectStreamField;
import java.io.Serial;
import java.io.Serializable;
import java.lang.foreign.MemorySegment;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;

/// A fixed number of `double` elements on the heap: Rust's `Box<[T]>`.
///
/// It is as fast to index as an array. Unlike an array, it is equal by contents, and it throws if it is used after a
/// move.
///
/// ## Common operations
///
/// | Task | Methods |
/// |---|---|
/// | Create | [`of`][#of], [`zeros`][#zeros], [`fromFn`][#fromFn], [`adopt`][#adopt] |
/// | Access | [`len`][#len], [`get`][#get], [`set`][#set], [`fill`][#fill] |
/// | Iterate | [`each`][#each], [`iterator`][#iterator], [`stream`][#stream] |
/// | Search | [`contains`][#contains], [`indexOf`][#indexOf], [`binarySearch`][#binarySearch(double)] |
/// | Reorder | [`sort`][#sort], [`reverse`][#reverse], [`shuffle`][#shuffle] |
/// | Reduce (numbers only) | `sum`, `mean`, `min`, `max`, `dot` in [DoubleArrayView] |
/// | Update (numbers only) | `scale`, `addAssign`, `addScaled` in [DoubleArrayLike] |
/// | Borrow | [`asSlice`][#asSlice], [`slice`][#slice], [`mutSlice`][#mutSlice] |
/// | Convert | [`toArray`][#toArray], [`asList`][#asList], [`intoVec`][#intoVec] |
@Specialize
public final class DoubleBox extends DoubleOwner implements Serializable {
    @Serial
    private static final long serialVersionUID = 1;

    @Serial
    @SuppressWarnings("unused")
    private static final ObjectStreamField[] serialPersistentFields = {};

    /// Marks a box that a serializer has created but not yet filled. Only then may `restore` change the length.
    private static final double[] UNFILLED = {};

    // Do not rename the instance fields: Gson and Kryo write their names into serialized data.
    private double[] array;

    private DoubleBox(double[] array) {
        this.array = array;
    }

    @SuppressWarnings("unused") // Kryo and some JavaBeans mappers call it.
    private DoubleBox() {
        this(UNFILLED);
    }

    @JsonArray
    private DoubleBox(Iterable<Double> elements) {
        this(unboxed(elements));
    }

    /// Returns a box with a copy of `elements`.
    public static DoubleBox of(double... elements) {
        return new DoubleBox(elements.clone());
    }

    /// Returns a box of `len` elements, all zero (`false` for booleans).
    public static DoubleBox zeros(int len) {
        return new DoubleBox(new double[Limits.arrayLength(len)]);
    }

    /// Returns a box of `len` copies of `value`.
    public static DoubleBox filled(int len, double value) {
        DoubleBox box = zeros(len);
        box.fill(value);
        return box;
    }

    /// Returns a box of `len` elements, where element `i` is what `generator` returns for `i`.
    public static DoubleBox fromFn(int len, IntToDoubleFunction generator) {
        DoubleBox box = zeros(len);
        box.setAll(generator);
        return box;
    }

    /// Returns a box with a copy of the elements of `source`.
    public static DoubleBox copyOf(DoubleArrayView source) {
        return source.toBox();
    }

    /// Returns a box that takes over `array`, without a copy. The caller must not use the array again.
    public static DoubleBox adopt(double[] array) {
        return new DoubleBox(Objects.requireNonNull(array, "array"));
    }

    @Override
    public int len() {
        requireLive();
        return array.length;
    }

    @Override
    public double get(int index) {
        return array[Objects.checkIndex(index, len())];
    }

    @Override
    public void set(int index, double value) {
        array[Objects.checkIndex(index, len())] = value;
    }

    @Override
    @Borrows
    public DoubleSlice asSlice() {
        return new DoubleSlice(array, MemorySegment.NULL, 0, array.length, this, lend());
    }

    @Override
    @Borrows
    public DoubleMutSlice asMutSlice() {
        return new DoubleMutSlice(array, MemorySegment.NULL, 0, array.length, this, lend());
    }

    @Override
    @Consumes
    public DoubleBox move() {
        return new DoubleBox(intoArray());
    }

    /// Moves the elements to a vec, without a copy.
    @Consumes
    public DoubleVec intoVec() {
        return DoubleVec.adopt(intoArray());
    }

    /// Moves the elements to a read-only handle that threads can share, without a copy.
    @Consumes
    public DoubleArc intoArc() {
        return new DoubleArc(DoubleSlice.wrap(intoArray()), NativeBlock.NONE);
    }

    /// Gives up the array, without a copy. This handle counts as moved.
    @Consumes
    public double[] intoArray() {
        requireLive();
        double[] taken = array;
        markMoved();
        array = DoubleSlice.NO_ELEMENTS;
        return taken;
    }

    @Override
    String describeChange() {
        return "had its elements replaced";
    }

    @Override
    @SuppressWarnings("ReferenceEquality")
    void restore(double[] elements) {
        if (array == UNFILLED) {
            array = elements.clone();
        } else {
            copyFrom(DoubleSlice.wrap(elements));
        }
    }

    /// @serialData the elements, as one array
    @Serial
    private void writeObject(ObjectOutputStream out) throws IOException {
        requireLive();
        SerialForm.write(out, array);
    }

    @Serial
    private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
        array = SerialForm.read(in, double[].class);
    }
}

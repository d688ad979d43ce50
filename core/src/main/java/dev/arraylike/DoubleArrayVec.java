package dev.arraylike;

import dev.arraylike.annotation.Consumes;
import dev.arraylike.annotation.EndsBorrows;
import dev.arraylike.annotation.JsonArray;
import dev.arraylike.annotation.Specialize;
import dev.arraylike.internal.serial.SerialForm;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serial;
import java.io.Serializable;
import java.util.Arrays;

/// A sequence of `double` elements on the heap, up to a fixed capacity: Rust's `ArrayVec`.
///
/// It never reallocates. A call that needs more room throws [CapacityException] and changes nothing, and [#tryPush]
/// returns false.
///
/// ## Common operations
///
/// | Task | Methods |
/// |---|---|
/// | Create | [`withCapacity`][#withCapacity] |
/// | Access | [`len`][#len], [`get`][#get], [`set`][#set], [`fill`][#fill] |
/// | Add | [`push`][#push], [`tryPush`][#tryPush], [`insert`][#insert], [`extend`][#extend] |
/// | Check for room | [`capacity`][#capacity], [`isFull`][#isFull] |
/// | Remove | [`pop`][#pop], [`removeAt`][#removeAt], [`retain`][#retain], [`clear`][#clear] |
/// | Iterate | [`each`][#each], [`iterator`][#iterator], [`stream`][#stream] |
/// | Search | [`contains`][#contains], [`indexOf`][#indexOf], [`binarySearch`][#binarySearch(double)] |
/// | Reorder | [`sort`][#sort], [`reverse`][#reverse], [`shuffle`][#shuffle] |
/// | Reduce (numbers only) | `sum`, `mean`, `min`, `max`, `dot` in [DoubleArrayView] |
/// | Update (numbers only) | `scale`, `addAssign`, `addScaled` in [DoubleArrayLike] |
/// | Borrow | [`asSlice`][#asSlice], [`slice`][#slice], [`mutSlice`][#mutSlice] |
/// | Convert | [`toArray`][#toArray], [`asList`][#asList], [`intoVec`][#intoVec] |
@Specialize
public final class DoubleArrayVec extends DoubleHeapGrowable implements Serializable {
    @Serial
    private static final long serialVersionUID = 1;

    /// Marks an instance that a serializer has created but not yet filled. Only then may `restore` change the
    /// capacity.
    private static final double[] UNFILLED = {};

    private DoubleArrayVec(double[] array, int len) {
        hold(array, len);
    }

    /// Called by [#withCapacity], by Kryo and by some JavaBeans mappers.
    private DoubleArrayVec() {
        array = UNFILLED;
    }

    @JsonArray
    private DoubleArrayVec(Iterable<Double> elements) {
        hold(unboxed(elements));
    }

    /// Returns an empty container that can hold `capacity` elements.
    public static DoubleArrayVec withCapacity(int capacity) {
        // Assign the field directly. A call that is not inlined would defeat escape analysis.
        DoubleArrayVec vec = new DoubleArrayVec();
        vec.array = new double[Limits.arrayCapacity(capacity)];
        return vec;
    }

    /// Returns whether the length has reached the capacity.
    public boolean isFull() {
        return len() == array.length;
    }

    @Override
    @EndsBorrows
    public void push(double value) {
        if (!tryPush(value)) {
            throw Limits.full(this, array.length, vecLen() + 1L);
        }
    }

    @Override
    public boolean tryPush(double value) {
        if (isFull()) {
            return false;
        }
        int end = vecLen();
        array[end] = value;
        pushed(end + 1);
        return true;
    }

    @Override
    @Consumes
    public DoubleArrayVec move() {
        return new DoubleArrayVec(take(), vecLen());
    }

    /// Moves the elements and the capacity to a vec that can grow, without a copy.
    @Consumes
    public DoubleVec intoVec() {
        return DoubleVec.adopt(take(), vecLen());
    }

    @Override
    void grow(long needed) {
        throw Limits.full(this, array.length, needed);
    }

    @Override
    @SuppressWarnings("ReferenceEquality")
    void restore(double[] elements) {
        if (array == UNFILLED) {
            hold(elements.clone());
        } else {
            splice(0, len(), DoubleSlice.wrap(elements));
        }
    }

    /// @serialData the elements, as one array, then the capacity as an `int`
    @Serial
    private void writeObject(ObjectOutputStream out) throws IOException {
        SerialForm.write(out, toArray());
        out.writeInt(array.length);
    }

    @Serial
    private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
        double[] elements = SerialForm.read(in, double[].class);
        hold(Arrays.copyOf(elements, SerialForm.readCapacity(in, double[].class, elements.length)), elements.length);
    }
}

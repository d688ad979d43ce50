package dev.arraylike;

import dev.arraylike.annotation.JsonArray;
import dev.arraylike.annotation.Specialize;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.ObjectStreamField;
import java.io.Serial;
import java.io.Serializable;
import java.lang.foreign.MemorySegment;
import java.util.Arrays;
import java.util.Objects;

/// A sequence of `double` elements on the heap, up to a fixed capacity: Rust's `ArrayVec`.
///
/// It never reallocates. A call that needs more room throws [CapacityException] and changes nothing, and [#tryPush]
/// returns false.
@Specialize(to = {boolean.class, byte.class, short.class, char.class, int.class, long.class, float.class})
public final class DoubleArrayVec extends DoubleGrowable implements Serializable {
    @Serial
    private static final long serialVersionUID = 1;

    @Serial
    @SuppressWarnings("unused")
    private static final ObjectStreamField[] serialPersistentFields = {};

    // Gson and Kryo store the fields by name, so they are a stored format.
    private double[] array;

    private DoubleArrayVec(double[] array, int len) {
        this.array = array;
        setVecLen(len);
    }

    @SuppressWarnings("unused") // Kryo calls it.
    private DoubleArrayVec() {
        this(DoubleSlice.NO_ELEMENTS, 0);
    }

    @JsonArray
    private DoubleArrayVec(Iterable<Double> elements) {
        array = unboxed(elements);
        setVecLen(array.length);
    }

    /// Returns an empty container that can hold `capacity` elements.
    public static DoubleArrayVec withCapacity(int capacity) {
        return new DoubleArrayVec(new double[Growth.arrayCapacity(capacity)], 0);
    }

    /// Returns whether the length has reached the capacity.
    public boolean isFull() {
        return len() == array.length;
    }

    @Override
    public int len() {
        requireLive();
        return vecLen();
    }

    @Override
    public long capacity() {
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
    public void push(double value) {
        if (!tryPush(value)) {
            throw Growth.full(this, array.length, vecLen() + 1L);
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
    public DoubleSlice asSlice() {
        return new DoubleSlice(array, MemorySegment.NULL, 0, vecLen(), this, lend());
    }

    @Override
    public DoubleMutSlice asMutSlice() {
        return new DoubleMutSlice(array, MemorySegment.NULL, 0, vecLen(), this, lend());
    }

    @Override
    public DoubleArrayVec move() {
        DoubleArrayVec moved = new DoubleArrayVec(array, len());
        markMoved();
        array = DoubleSlice.NO_ELEMENTS;
        return moved;
    }

    /// Moves the elements and the capacity to a vec that can grow, without a copy.
    public DoubleVec intoVec() {
        return DoubleVec.adopt(move().array, vecLen());
    }

    @Override
    Object storage() {
        return array;
    }

    @Override
    void setLen(long len) {
        setVecLen((int) len);
    }

    @Override
    void grow(long needed) {
        throw Growth.full(this, array.length, needed);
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
        setVecLen(elements.length);
        array = Arrays.copyOf(elements, SerialForm.readCapacity(in, double[].class, elements.length));
    }
}

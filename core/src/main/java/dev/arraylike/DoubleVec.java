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
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collector;
import java.util.stream.DoubleStream;

/// A growable sequence of `double` elements on the heap: Rust's `Vec<T>`.
///
/// ```java
/// DoubleVec samples = new DoubleVec();
/// samples.push(sample);
/// DoubleSlice all = samples.asSlice(); // good until the next push
/// ```
///
/// The capacity doubles when it runs out, so a push takes amortised constant time. It never shrinks unless asked to.
@Specialize(to = {boolean.class, byte.class, short.class, char.class, int.class, long.class, float.class})
public final class DoubleVec extends DoubleGrowable implements Serializable {
    @Serial
    private static final long serialVersionUID = 1;

    @Serial
    @SuppressWarnings("unused")
    private static final ObjectStreamField[] serialPersistentFields = {};

    // Gson and Kryo store the fields by name, so they are a stored format.
    private double[] array;

    /// Creates an empty vec, which allocates on its first push.
    public DoubleVec() {
        this(DoubleSlice.NO_ELEMENTS, 0);
    }

    private DoubleVec(double[] array, int len) {
        this.array = array;
        setVecLen(len);
    }

    @JsonArray
    private DoubleVec(Iterable<Double> elements) {
        array = unboxed(elements);
        setVecLen(array.length);
    }

    /// Returns a vec with a copy of `elements`.
    public static DoubleVec of(double... elements) {
        return adopt(elements.clone());
    }

    /// Returns an empty vec with room for exactly `capacity` elements.
    public static DoubleVec withCapacity(int capacity) {
        return new DoubleVec(new double[Growth.arrayCapacity(capacity)], 0);
    }

    /// Returns a vec of `len` elements, each what `generator` returns for its index.
    public static DoubleVec fromFn(int len, IntToDoubleFunction generator) {
        return DoubleBox.fromFn(len, generator).intoVec();
    }

    /// Returns a vec of the stream's elements, in order. The stream is of the kind that [#stream] returns.
    ///
    /// @throws IllegalArgumentException if an integer does not fit the element type; floating values are
    ///     rounded
    public static DoubleVec fromStream(DoubleStream stream) {
        DoubleVec vec = new DoubleVec();
        Streams.drain(stream, vec);
        return vec;
    }

    /// Returns a collector of boxed elements into a vec.
    public static Collector<Double, ?, DoubleVec> collector() {
        return Collector.of(DoubleVec::new, DoubleVec::push, (left, right) -> {
            left.extend(right);
            return left;
        });
    }

    /// Returns a vec with a copy of the elements of `source`.
    public static DoubleVec copyOf(DoubleArrayView source) {
        return source.toVec();
    }

    /// Returns a full vec that takes over `array`, without a copy. The caller must not use the array again.
    public static DoubleVec adopt(double[] array) {
        return new DoubleVec(array, array.length);
    }

    /// As [#adopt(double\[\])], with the first `len` elements as contents and the rest as spare capacity.
    ///
    /// @throws IndexOutOfBoundsException if `len` is not in `[0, array.length]`
    public static DoubleVec adopt(double[] array, int len) {
        return new DoubleVec(array, (int) Checks.position(len, array.length));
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
        int end = vecLen();
        if (end >= array.length) { // A moved vec has no room, so only this path has to check for that.
            grow(end + 1L);
        }
        array[end] = value;
        pushed(end + 1);
    }

    /// Makes room for at least `additional` more elements, growing as a push does. Ends all borrows.
    ///
    /// @throws CapacityException if no array can be that long
    public void reserve(long additional) {
        reserveAmortised(additional);
    }

    /// As [#reserve], but grows no further than it has to. Calling it before each push takes quadratic time.
    public void reserveExact(long additional) {
        setCapacity(Math.max(capacity(), Growth.needed(len(), additional)));
    }

    /// Gives up the spare capacity. Ends all borrows.
    public void shrinkToFit() {
        setCapacity(len());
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
    public DoubleVec move() {
        DoubleVec moved = new DoubleVec(array, len());
        markMoved();
        array = DoubleSlice.NO_ELEMENTS;
        return moved;
    }

    /// Moves the elements to a box. It copies them only if there is spare capacity.
    public DoubleBox intoBox() {
        shrinkToFit();
        return DoubleBox.adopt(move().array);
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
        reallocate(Growth.onHeap(array.length, needed));
    }

    private void setCapacity(long capacity) {
        if (capacity != array.length) {
            reallocate(Growth.arrayLength(capacity));
        }
        endBorrows();
    }

    private void reallocate(int capacity) {
        Checks.range(0, len(), array.length); // Fields that a serializer set may disagree, and copyOf would pad.
        array = Arrays.copyOf(array, capacity);
    }

    /// @serialData the elements, as one array
    @Serial
    private void writeObject(ObjectOutputStream out) throws IOException {
        SerialForm.write(out, toArray());
    }

    @Serial
    private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
        array = SerialForm.read(in, double[].class);
        setVecLen(array.length);
    }
}

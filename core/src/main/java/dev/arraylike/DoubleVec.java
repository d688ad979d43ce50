package dev.arraylike;

import dev.arraylike.annotation.Consumes;
import dev.arraylike.annotation.EndsBorrows;
import dev.arraylike.annotation.JsonArray;
import dev.arraylike.annotation.Specialize;
import dev.arraylike.internal.checks.Checks;
import dev.arraylike.internal.serial.SerialForm;
import dev.arraylike.internal.streams.Streams;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serial;
import java.io.Serializable;
import java.util.Arrays;
import java.util.function.DoubleConsumer;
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
///
/// ## Common operations
///
/// | Task | Methods |
/// |---|---|
/// | Create | [`of`][#of], [`withCapacity`][#withCapacity], [`fromFn`][#fromFn] |
/// | Access | [`len`][#len], [`get`][#get], [`set`][#set], [`fill`][#fill] |
/// | Add | [`push`][#push], [`insert`][#insert], [`extend`][#extend] |
/// | Remove | [`pop`][#pop], [`removeAt`][#removeAt], [`retain`][#retain], [`clear`][#clear] |
/// | Iterate | [`each`][#each], [`iterator`][#iterator], [`stream`][#stream] |
/// | Search | [`contains`][#contains], [`indexOf`][#indexOf], [`binarySearch`][#binarySearch(double)] |
/// | Reorder | [`sort`][#sort], [`reverse`][#reverse], [`shuffle`][#shuffle] |
/// | Reduce (numbers only) | `sum`, `mean`, `min`, `max`, `dot` in [DoubleArrayView] |
/// | Update (numbers only) | `scale`, `addAssign`, `addScaled` in [DoubleArrayLike] |
/// | Borrow | [`asSlice`][#asSlice], [`slice`][#slice], [`mutSlice`][#mutSlice] |
/// | Convert | [`toArray`][#toArray], [`asList`][#asList], [`intoBox`][#intoBox] |
@Specialize
public final class DoubleVec extends DoubleHeapGrowable implements Serializable {
    @Serial
    private static final long serialVersionUID = 1;

    /// Creates an empty vec, which allocates on its first push.
    public DoubleVec() {}

    private DoubleVec(double[] array, int len) {
        hold(array, len);
    }

    @JsonArray
    private DoubleVec(Iterable<Double> elements) {
        hold(unboxed(elements));
    }

    /// Returns a vec with a copy of `elements`.
    public static DoubleVec of(double... elements) {
        return adopt(elements.clone());
    }

    /// Returns an empty vec with room for exactly `capacity` elements.
    public static DoubleVec withCapacity(int capacity) {
        // Assign the field directly. A call that is not inlined would defeat escape analysis, and pushes would
        // then take three times as long.
        DoubleVec vec = new DoubleVec();
        vec.array = new double[Limits.arrayCapacity(capacity)];
        return vec;
    }

    /// Returns a vec of `len` elements, where element `i` is what `generator` returns for `i`.
    public static DoubleVec fromFn(int len, IntToDoubleFunction generator) {
        return DoubleBox.fromFn(len, generator).intoVec();
    }

    /// Returns a vec of the stream's elements, in order. The stream is of the kind that [#stream] returns.
    ///
    /// @throws IllegalArgumentException if an integer does not fit the element type; floating values are
    ///     rounded
    public static DoubleVec fromStream(DoubleStream stream) {
        double[] elements = Streams.toArray(stream, double[].class);
        if (elements != null) {
            return adopt(elements);
        }
        DoubleVec vec = new DoubleVec();
        DoubleConsumer push = vec::push;
        Streams.drain(stream, push);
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

    /// Returns a vec with the elements of all the `sources`, in order. It allocates once.
    ///
    /// @throws CapacityException if the required length exceeds the maximum length of an array
    public static DoubleVec concat(DoubleArrayView... sources) {
        DoubleVec vec = withCapacity(Limits.arrayLength(Limits.total(sources)));
        for (DoubleArrayView source : sources) {
            vec.extend(source);
        }
        return vec;
    }

    /// Returns a vec with the elements of `source`, `times` times over. It allocates once.
    ///
    /// @throws IllegalArgumentException if `times` is negative
    /// @throws CapacityException if the required length exceeds the maximum length of an array
    public static DoubleVec repeat(DoubleArrayView source, int times) {
        DoubleSlice elements = source.asSlice();
        int len = Limits.arrayLength(Limits.repeated(elements, times));
        DoubleVec vec = withCapacity(len);
        DoubleEdits.repeat(vec, elements, len);
        return vec;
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
    @EndsBorrows
    public void push(double value) {
        int end = vecLen();
        if (end >= array.length) { // A moved vec has no room, so only this branch checks for a move.
            grow(end + 1L);
        }
        array[end] = value;
        pushed(end + 1);
    }

    /// Makes room for at least `additional` more elements, growing as a push does. Ends all borrows.
    ///
    /// @throws CapacityException if the required length exceeds the maximum length of an array
    @EndsBorrows
    public void reserve(long additional) {
        reserveAmortised(additional);
    }

    /// As [#reserve(long)].
    @EndsBorrows
    public void reserve(int additional) {
        reserve((long) additional);
    }

    /// As [#reserve], but grows no further than it has to. Calling it before each push takes quadratic time.
    @EndsBorrows
    public void reserveExact(long additional) {
        setCapacity(Math.max(capacity(), Limits.needed(len(), additional)));
    }

    /// As [#reserveExact(long)].
    @EndsBorrows
    public void reserveExact(int additional) {
        reserveExact((long) additional);
    }

    /// Gives up the spare capacity. Ends all borrows.
    @EndsBorrows
    public void shrinkToFit() {
        setCapacity(len());
    }

    @Override
    @Consumes
    public DoubleVec move() {
        return new DoubleVec(take(), vecLen());
    }

    /// Moves the elements to a box. It copies them only if there is spare capacity.
    @Consumes
    public DoubleBox intoBox() {
        shrinkToFit();
        return DoubleBox.adopt(take());
    }

    @Override
    void grow(long needed) {
        reallocate(Limits.grown(array.length, needed));
    }

    @Override
    void restore(double[] elements) {
        splice(0, len(), DoubleSlice.wrap(elements));
    }

    private void setCapacity(long capacity) {
        if (capacity != array.length) {
            reallocate(Limits.arrayLength(capacity));
        }
        endBorrows();
    }

    private void reallocate(int capacity) {
        // A serializer may have set a length beyond the array. copyOf would hide that by padding.
        Checks.range(0, len(), array.length);
        array = Arrays.copyOf(array, capacity);
    }

    /// @serialData the elements, as one array
    @Serial
    private void writeObject(ObjectOutputStream out) throws IOException {
        SerialForm.write(out, toArray());
    }

    @Serial
    private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
        hold(SerialForm.read(in, double[].class));
    }
}

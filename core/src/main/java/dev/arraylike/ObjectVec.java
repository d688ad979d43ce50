package dev.arraylike;

import dev.arraylike.annotation.Consumes;
import dev.arraylike.annotation.EndsBorrows;
import dev.arraylike.annotation.JsonArray;
import dev.arraylike.internal.checks.Checks;
import dev.arraylike.internal.serial.SerialForm;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serial;
import java.io.Serializable;
import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.stream.Collector;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/// A growable sequence of references. It is [DoubleVec] for objects, and is serializable if its elements are.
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
/// | Search | [`contains`][#contains], [`indexOf`][#indexOf], [`binarySearch`][#binarySearch] |
/// | Reorder | [`sort`][#sort], [`reverse`][#reverse], [`shuffle`][#shuffle] |
/// | Borrow | [`asSlice`][#asSlice], [`slice`][#slice], [`mutSlice`][#mutSlice] |
/// | Convert | [`toArray`][#toArray], [`asList`][#asList], [`intoBox`][#intoBox] |
///
/// @param <E> the element type
public final class ObjectVec<E extends @Nullable Object> extends ObjectGrowable<E> implements Serializable {
    @Serial
    private static final long serialVersionUID = 1;

    /// Creates an empty vec, which allocates on its first push.
    public ObjectVec() {}

    ObjectVec(@Nullable Object[] array, int len) {
        super(array, len);
    }

    @JsonArray
    private ObjectVec(Iterable<E> elements) {
        super(elements);
    }

    /// Returns a vec with a copy of `elements`.
    @SafeVarargs
    @SuppressWarnings("varargs") // The array is only read.
    public static <E extends @Nullable Object> ObjectVec<E> of(E... elements) {
        return copyOf(ObjectSlice.wrap(elements));
    }

    /// Returns an empty vec with room for exactly `capacity` elements.
    public static <E extends @Nullable Object> ObjectVec<E> withCapacity(int capacity) {
        return new ObjectVec<>(new Object[Limits.arrayCapacity(capacity)], 0);
    }

    /// Returns a vec of `len` elements, where element `i` is what `generator` returns for `i`.
    public static <E extends @Nullable Object> ObjectVec<E> fromFn(int len, IntFunction<? extends E> generator) {
        return ObjectBox.<E>fromFn(len, generator).intoVec();
    }

    /// Returns a vec of the stream's elements, in order.
    public static <E extends @Nullable Object> ObjectVec<E> fromStream(Stream<? extends E> stream) {
        ObjectVec<E> vec = new ObjectVec<>();
        stream.forEachOrdered(vec::push);
        return vec;
    }

    /// Returns a collector of elements into a vec.
    public static <E extends @Nullable Object> Collector<E, ?, ObjectVec<E>> collector() {
        return Collector.of(ObjectVec<E>::new, ObjectVec::push, (left, right) -> {
            left.extend(right);
            return left;
        });
    }

    /// Returns a vec with a copy of the references in `source`.
    public static <E extends @Nullable Object> ObjectVec<E> copyOf(ObjectArrayView<? extends E> source) {
        return ObjectBox.<E>copyOf(source).intoVec();
    }

    /// Returns a vec with the elements of all the `sources`, in order. It allocates once.
    ///
    /// @throws CapacityException if the required length exceeds the maximum length of an array
    @SafeVarargs
    @SuppressWarnings("varargs") // The array is only read.
    public static <E extends @Nullable Object> ObjectVec<E> concat(ObjectArrayView<? extends E>... sources) {
        ObjectVec<E> vec = withCapacity(Limits.arrayLength(Limits.total(sources)));
        for (ObjectArrayView<? extends E> source : sources) {
            vec.extend(source);
        }
        return vec;
    }

    /// Returns a vec with the elements of `source`, `times` times over. It allocates once.
    ///
    /// @throws IllegalArgumentException if `times` is negative
    /// @throws CapacityException if the required length exceeds the maximum length of an array
    public static <E extends @Nullable Object> ObjectVec<E> repeat(ObjectArrayView<? extends E> source, int times) {
        ObjectSlice<? extends E> elements = source.asSlice();
        int len = Limits.arrayLength(Limits.repeated(elements, times));
        ObjectVec<E> vec = withCapacity(len);
        while (vec.len < len) {
            vec.extend(elements);
        }
        return vec;
    }

    /// Returns a full vec that takes over `array`, as [ObjectBox#adopt] describes.
    public static <E extends @Nullable Object> ObjectVec<E> adopt(E[] array) {
        return new ObjectVec<>(array, array.length);
    }

    /// Makes room for at least `additional` more elements, growing as a push does. Ends all borrows.
    ///
    /// @throws CapacityException if the required length exceeds the maximum length of an array
    @EndsBorrows
    public void reserve(long additional) {
        makeRoom(Limits.needed(len(), additional));
        endBorrows();
    }

    /// As [#reserve(long)].
    @EndsBorrows
    public void reserve(int additional) {
        reserve((long) additional);
    }

    /// As [#reserve], but grows no further than it has to.
    @EndsBorrows
    public void reserveExact(long additional) {
        setCapacity(Math.max(capacity(), Limits.needed(len, additional)));
        endBorrows();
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
        endBorrows();
    }

    @Override
    @Consumes
    public ObjectVec<E> move() {
        return new ObjectVec<>(take(), len);
    }

    /// Moves the elements to a box. It copies them only if there is spare capacity.
    @Consumes
    public ObjectBox<E> intoBox() {
        shrinkToFit();
        return new ObjectBox<>(take());
    }

    @Override
    void grow(long needed) {
        setCapacity(Limits.grown(array().length, needed));
    }

    private void setCapacity(long capacity) {
        if (capacity != array().length) {
            // A serializer may have set a length beyond the array. copyOf would hide that by padding.
            Checks.range(0, len, array().length);
            setArray(Arrays.copyOf(array(), Limits.arrayLength(capacity), Object[].class));
        }
    }

    /// @serialData the elements, as one array
    @Serial
    private void writeObject(ObjectOutputStream out) throws IOException {
        SerialForm.write(out, toArray());
    }

    @Serial
    private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
        readElements(in);
    }
}

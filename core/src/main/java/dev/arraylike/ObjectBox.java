package dev.arraylike;

import dev.arraylike.annotation.Consumes;
import dev.arraylike.annotation.JsonArray;
import dev.arraylike.internal.serial.SerialForm;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serial;
import java.io.Serializable;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/// A fixed number of references. It is [DoubleBox] for objects, and is serializable if its elements are.
///
/// ## Common operations
///
/// | Task | Methods |
/// |---|---|
/// | Create | [`of`][#of], [`filled`][#filled], [`fromFn`][#fromFn], [`adopt`][#adopt] |
/// | Access | [`len`][#len], [`get`][#get], [`set`][#set], [`fill`][#fill] |
/// | Iterate | [`each`][#each], [`iterator`][#iterator], [`stream`][#stream] |
/// | Search | [`contains`][#contains], [`indexOf`][#indexOf], [`binarySearch`][#binarySearch] |
/// | Reorder | [`sort`][#sort], [`reverse`][#reverse], [`shuffle`][#shuffle] |
/// | Borrow | [`asSlice`][#asSlice], [`slice`][#slice], [`mutSlice`][#mutSlice] |
/// | Convert | [`toArray`][#toArray], [`asList`][#asList], [`intoVec`][#intoVec] |
///
/// @param <E> the element type
public final class ObjectBox<E extends @Nullable Object> extends ObjectOwner<E> implements Serializable {
    @Serial
    private static final long serialVersionUID = 1;

    ObjectBox(@Nullable Object[] array) {
        super(array, array.length);
    }

    @SuppressWarnings("unused") // Kryo and some JavaBeans mappers call it.
    private ObjectBox() {
        this(UNFILLED);
    }

    @JsonArray
    private ObjectBox(Iterable<E> elements) {
        super(elements);
    }

    /// Returns a box with a copy of `elements`.
    @SafeVarargs
    @SuppressWarnings("varargs") // The array is only read.
    public static <E extends @Nullable Object> ObjectBox<E> of(E... elements) {
        return copyOf(ObjectSlice.wrap(elements));
    }

    /// Returns a box of `len` references to `value`.
    public static <E extends @Nullable Object> ObjectBox<E> filled(int len, E value) {
        return fromFn(len, _ -> value);
    }

    /// Returns a box of `len` elements, where element `i` is what `generator` returns for `i`.
    public static <E extends @Nullable Object> ObjectBox<E> fromFn(int len, IntFunction<? extends E> generator) {
        ObjectBox<E> box = new ObjectBox<>(new Object[Limits.arrayLength(len)]);
        box.setAll(generator);
        return box;
    }

    /// Returns a box with a copy of the references in `source`.
    public static <E extends @Nullable Object> ObjectBox<E> copyOf(ObjectArrayView<? extends E> source) {
        return new ObjectBox<>(source.toArray());
    }

    static <E extends @Nullable Object> ObjectBox<E> copyOfList(List<E> elements) {
        return new ObjectBox<>(Objects.requireNonNull(elements, "elements").toArray(new Object[0]));
    }

    /// Returns a box that takes over `array`, without a copy. The caller must not use the array again. The array's
    /// runtime type has to accept any `E`.
    public static <E extends @Nullable Object> ObjectBox<E> adopt(E[] array) {
        return new ObjectBox<>(array);
    }

    @Override
    @Consumes
    public ObjectBox<E> move() {
        return new ObjectBox<>(take());
    }

    /// Moves the elements to a vec, without a copy.
    @Consumes
    public ObjectVec<E> intoVec() {
        return new ObjectVec<>(take(), len);
    }

    /// Gives up the array, without a copy. This handle counts as moved.
    @Consumes
    public @Nullable Object[] intoArray() {
        return take();
    }

    @Override
    String describeChange() {
        return "had its elements replaced";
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

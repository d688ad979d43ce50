package dev.arraylike;

import dev.arraylike.annotation.Consumes;
import dev.arraylike.annotation.JsonArray;
import dev.arraylike.internal.serial.SerialForm;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serial;
import java.io.Serializable;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/// A sequence of references, up to a fixed capacity. It is [DoubleArrayVec] for objects, and is serializable if its
/// elements are.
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
/// | Search | [`contains`][#contains], [`indexOf`][#indexOf], [`binarySearch`][#binarySearch] |
/// | Reorder | [`sort`][#sort], [`reverse`][#reverse], [`shuffle`][#shuffle] |
/// | Borrow | [`asSlice`][#asSlice], [`slice`][#slice], [`mutSlice`][#mutSlice] |
/// | Convert | [`toArray`][#toArray], [`asList`][#asList], [`intoVec`][#intoVec] |
///
/// @param <E> the element type
public final class ObjectArrayVec<E extends @Nullable Object> extends ObjectGrowable<E> implements Serializable {
    @Serial
    private static final long serialVersionUID = 1;

    private ObjectArrayVec(@Nullable Object[] array, int len) {
        super(array, len);
    }

    @SuppressWarnings("unused") // Kryo and some JavaBeans mappers call it.
    private ObjectArrayVec() {
        super(UNFILLED, 0);
    }

    @JsonArray
    private ObjectArrayVec(Iterable<E> elements) {
        super(elements);
    }

    /// Returns an empty container that can hold `capacity` elements.
    public static <E extends @Nullable Object> ObjectArrayVec<E> withCapacity(int capacity) {
        return new ObjectArrayVec<>(new Object[Limits.arrayCapacity(capacity)], 0);
    }

    /// Returns whether the length has reached the capacity.
    public boolean isFull() {
        return len() == array().length;
    }

    @Override
    public boolean tryPush(E value) {
        return !isFull() && super.tryPush(value);
    }

    @Override
    @Consumes
    public ObjectArrayVec<E> move() {
        return new ObjectArrayVec<>(take(), len);
    }

    /// Moves the elements and the capacity to a vec that can grow, without a copy.
    @Consumes
    public ObjectVec<E> intoVec() {
        return new ObjectVec<>(take(), len);
    }

    @Override
    void grow(long needed) {
        throw Limits.full(this, array().length, needed);
    }

    /// @serialData the elements, as one array, then the capacity as an `int`
    @Serial
    private void writeObject(ObjectOutputStream out) throws IOException {
        SerialForm.write(out, toArray());
        out.writeInt(array().length);
    }

    @Serial
    private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
        readElements(in);
        setArray(Arrays.copyOf(array(), SerialForm.readCapacity(in, Object[].class, len)));
    }
}

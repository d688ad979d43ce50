package dev.arraylike;

import dev.arraylike.annotation.Borrows;
import dev.arraylike.annotation.Consumes;
import dev.arraylike.annotation.EndsBorrows;
import dev.arraylike.annotation.JsonArray;
import dev.arraylike.internal.checks.Checks;
import dev.arraylike.internal.serial.SerialForm;
import dev.arraylike.internal.serial.Slots;
import dev.arraylike.kernel.memory.Ring;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.ObjectStreamField;
import java.io.Serial;
import java.io.Serializable;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/// A double-ended queue of references, on a ring. It is [DoubleDeque] for objects, and is serializable if its
/// elements are.
///
/// @param <E> the element type
@JsonArray
public final class ObjectDeque<E extends @Nullable Object> extends Lender implements ObjectVecLike<E>, Serializable {
    @Serial
    private static final long serialVersionUID = 1;

    @Serial
    @SuppressWarnings("unused")
    private static final ObjectStreamField[] serialPersistentFields = {};

    // Gson and Kryo store the fields by name, so they are a stored format.
    private Slots<E> array = new Slots<>(ObjectSlice.NO_ELEMENTS);
    private int head;

    /// Creates an empty deque, which allocates on its first push.
    public ObjectDeque() {}

    private ObjectDeque(@Nullable Object[] array, int head, int len) {
        this.array = new Slots<>(array);
        this.head = head;
        setVecLen(len);
    }

    @JsonArray
    private ObjectDeque(Iterable<E> elements) {
        elements.forEach(this::push);
    }

    /// Returns a deque with a copy of `elements`.
    @SafeVarargs
    @SuppressWarnings("varargs") // The array is only read.
    public static <E extends @Nullable Object> ObjectDeque<E> of(E... elements) {
        return copyOf(ObjectSlice.wrap(elements));
    }

    /// Returns a deque with a copy of the references in `source`.
    public static <E extends @Nullable Object> ObjectDeque<E> copyOf(ObjectArrayView<? extends E> source) {
        return new ObjectDeque<>(source.toArray(), 0, source.len());
    }

    /// Returns an empty deque with room for exactly `capacity` elements.
    ///
    /// @throws IllegalArgumentException if `capacity` is negative
    public static <E extends @Nullable Object> ObjectDeque<E> withCapacity(int capacity) {
        return new ObjectDeque<>(new Object[Limits.arrayCapacity(capacity)], 0, 0);
    }

    @Override
    public int len() {
        requireLive();
        return vecLen();
    }

    @Override
    public long capacity() {
        requireLive();
        return ring().length;
    }

    @Override
    @SuppressWarnings({"unchecked", "NullAway"}) // Within the length, the ring holds only Es.
    public E get(int index) {
        return (E) ring()[slot(Objects.checkIndex(index, len()))];
    }

    @Override
    public void set(int index, E value) {
        ring()[slot(Objects.checkIndex(index, len()))] = value;
    }

    @Override
    @EndsBorrows
    public void push(E value) {
        int len = lenWithRoom();
        ring()[slot(len)] = value;
        pushed(len + 1);
    }

    /// As [DoubleDeque#pushFront].
    @EndsBorrows
    public void pushFront(E value) {
        int len = lenWithRoom();
        int before = (head == 0 ? ring().length : head) - 1;
        ring()[before] = value;
        head = before;
        pushed(len + 1);
    }

    @Override
    @EndsBorrows
    public E pop() {
        int len = len();
        Checks.notEmpty(len, "pop");
        popped(len - 1);
        return take(slot(len - 1));
    }

    /// As [DoubleDeque#popFront].
    @EndsBorrows
    public E popFront() {
        int len = len();
        Checks.notEmpty(len, "popFront");
        int first = head;
        head = first + 1 == ring().length ? 0 : first + 1;
        popped(len - 1);
        return take(first);
    }

    @Override
    @EndsBorrows
    public void splice(int from, int to, ObjectArrayView<? extends E> source) {
        @Nullable Object[] added = source.toArray();
        int oldLen = len();
        Checks.range(from, to, oldLen);
        int shift = added.length - (to - from);
        makeRoom((long) oldLen + shift);
        @Nullable Object[] ring = ring();
        Ring.move(ring, ring.length, head, to, to + shift, oldLen - to);
        Ring.write(added, 0, added.length, ring, ring.length, slot(from));
        for (int i = oldLen + shift; i < oldLen; i++) {
            ring[slot(i)] = null;
        }
        setVecLen(oldLen + shift);
        endBorrows();
    }

    /// As [DoubleDeque#reserve].
    @EndsBorrows
    public void reserve(int additional) {
        makeRoom(Limits.needed(len(), additional));
        endBorrows();
    }

    /// As [DoubleDeque#shrinkToFit].
    @EndsBorrows
    public void shrinkToFit() {
        unwrapInto(len());
        endBorrows();
    }

    /// As [DoubleDeque#asSlices].
    @Borrows
    public Split<ObjectSlice<E>> asSlices() {
        int front = frontLen();
        return new Split<>(lent(ring(), head, front), lent(ring(), 0, vecLen() - front));
    }

    /// As [DoubleDeque#asSlice].
    @Override
    @Borrows
    public ObjectSlice<E> asSlice() {
        return isWrapped() ? lent(toArray(), 0, vecLen()) : lent(ring(), head, vecLen());
    }

    /// As [DoubleDeque#makeContiguous].
    @EndsBorrows
    @Borrows
    public ObjectMutSlice<E> makeContiguous() {
        if (isWrapped()) {
            unwrapInto(ring().length);
        }
        endBorrows();
        return new ObjectMutSlice<>(asSlice());
    }

    @Override
    public @Nullable Object[] toArray() {
        return unwrapped(len());
    }

    /// As [DoubleDeque#move].
    @Consumes
    public ObjectDeque<E> move() {
        ObjectDeque<E> moved = new ObjectDeque<>(ring(), head, len());
        markMoved();
        array = new Slots<>(ObjectSlice.NO_ELEMENTS);
        return moved;
    }

    /// As [DoubleDeque#intoVec].
    @Consumes
    public ObjectVec<E> intoVec() {
        if (head != 0) {
            unwrapInto(ring().length);
        }
        return new ObjectVec<>(move().ring(), vecLen());
    }

    @Override
    @Borrows
    public Iterator<E> iterator() {
        return new ObjectDequeIterator<>(this);
    }

    @Override
    public void forEach(Consumer<? super E> action) {
        Split<ObjectSlice<E>> runs = asSlices();
        runs.left().forEach(action);
        runs.right().forEach(action);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        requireLive();
        return other instanceof ObjectArrayView<?> view && contentEquals(view);
    }

    @Override
    public int hashCode() {
        return contentHashCode();
    }

    @Override
    public String toString() {
        return contentToString();
    }

    /// Null outside the elements, so that nothing removed stays reachable.
    private @Nullable Object[] ring() {
        return array.array;
    }

    private int slot(int index) {
        return Ring.slot(ring().length, head, index);
    }

    @SuppressWarnings({"unchecked", "NullAway"}) // Within the length, the ring holds only Es.
    private E take(int slot) {
        E element = (E) ring()[slot];
        ring()[slot] = null;
        return element;
    }

    private int lenWithRoom() {
        int len = vecLen();
        if (len >= ring().length) { // A moved deque has no room, so only this path has to check for that.
            makeRoom(len + 1L);
        }
        return len;
    }

    private int frontLen() {
        return Math.min(len(), ring().length - head);
    }

    private boolean isWrapped() {
        return frontLen() < vecLen();
    }

    private ObjectSlice<E> lent(@Nullable Object[] elements, int from, int len) {
        return new ObjectSlice<>(elements, from, len, this, lend());
    }

    private void makeRoom(long needed) {
        if (needed > capacity()) {
            unwrapInto(Limits.grown(ring().length, needed));
        }
    }

    private void unwrapInto(int capacity) {
        array = new Slots<>(unwrapped(capacity));
        head = 0;
    }

    private @Nullable Object[] unwrapped(int capacity) {
        @Nullable Object[] copy = new Object[capacity];
        Ring.read(ring(), ring().length, head, len(), copy);
        return copy;
    }

    @JsonArray
    List<E> toJson() {
        return asList();
    }

    /// @serialData the elements, as one array
    @Serial
    private void writeObject(ObjectOutputStream out) throws IOException {
        SerialForm.write(out, toArray());
    }

    @Serial
    private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
        array = new Slots<>(SerialForm.read(in, Object[].class));
        setVecLen(ring().length);
    }
}

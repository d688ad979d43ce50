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
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/// A double-ended queue of references, in a ring buffer. It is [DoubleDeque] for objects, and is serializable if its
/// elements are.
///
/// ## Common operations
///
/// | Task | Methods |
/// |---|---|
/// | Create | [`of`][#of], [`withCapacity`][#withCapacity], [`copyOf`][#copyOf] |
/// | Access | [`len`][#len], [`get`][#get], [`set`][#set], [`fill`][#fill] |
/// | Use the back | [`push`][#push], [`pop`][#pop], [`last`][#last] |
/// | Use the front | [`pushFront`][#pushFront], [`popFront`][#popFront], [`first`][#first] |
/// | Remove | [`removeAt`][#removeAt], [`retain`][#retain], [`clear`][#clear] |
/// | Iterate | [`each`][#each], [`iterator`][#iterator], [`stream`][#stream] |
/// | Search | [`contains`][#contains], [`indexOf`][#indexOf], [`binarySearch`][#binarySearch] |
/// | Reorder | [`sort`][#sort], [`reverse`][#reverse], [`rotateLeft`][#rotateLeft] |
/// | Borrow | [`asSlices`][#asSlices], [`makeContiguous`][#makeContiguous] |
/// | Convert | [`toArray`][#toArray], [`asList`][#asList], [`intoVec`][#intoVec] |
///
/// @param <E> the element type
@JsonArray
public final class ObjectDeque<E extends @Nullable Object> extends Lender implements ObjectVecLike<E>, Serializable {
    @Serial
    private static final long serialVersionUID = 1;

    @Serial
    @SuppressWarnings("unused")
    private static final ObjectStreamField[] serialPersistentFields = {};

    // Do not rename the instance fields: Gson and Kryo write their names into serialized data.
    private Slots<E> array = new Slots<>(ObjectSlice.NO_ELEMENTS);
    private int head;

    // While either field equals pin(), a rotation must not move the head. See DoubleDeque.
    private transient int pinnedBySlice;
    private transient int pinnedByPass;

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
        @Nullable Object[] elements = source.toArray();
        return new ObjectDeque<>(elements, 0, elements.length);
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
    @SuppressWarnings({"unchecked", "NullAway"}) // Every slot in use holds an E.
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
        int growth = added.length - (to - from);
        makeRoom((long) oldLen + growth);
        @Nullable Object[] ring = ring();
        head = Ring.openGap(ring, ring.length, head, oldLen, from, to, added.length);
        Ring.write(added, 0, added.length, ring, ring.length, slot(from));
        setVecLen(oldLen + growth);
        clearBesideEnds(-growth);
        endBorrows();
    }

    /// As [DoubleDeque#rotateLeft].
    @Override
    public void rotateLeft(int distance) {
        int rest = len() - (int) Checks.position(distance, len());
        if (isPinned()) {
            ObjectVecLike.super.rotateRight(rest);
        } else {
            head = Ring.rotateLeft(ring(), ring().length, head, vecLen(), distance);
            clearBesideEnds(Math.min(distance, rest));
        }
    }

    /// As [DoubleDeque#rotateRight].
    @Override
    public void rotateRight(int distance) {
        rotateLeft(len() - (int) Checks.position(distance, len()));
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
        pinnedBySlice = pin();
        return runs();
    }

    /// As [DoubleDeque#asSlice].
    @Override
    @Borrows
    public ObjectSlice<E> asSlice() {
        if (isWrapped()) {
            return lent(toArray(), 0, vecLen());
        }
        pinnedBySlice = pin();
        return lent(ring(), head, vecLen());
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
        forEachRun(action, "action", (loops, run, _) -> loops.forEach(run, action));
    }

    @Override
    public void setAll(IntFunction<? extends E> generator) {
        forEachRun(generator, "generator", (loops, run, first) -> loops.setAll(run, first, generator));
    }

    @Override
    public void replaceAll(UnaryOperator<E> operator) {
        forEachRun(operator, "operator", (loops, run, _) -> loops.replaceAll(run, operator));
    }

    @Override
    public boolean isSorted(Comparator<? super E> order) {
        boolean[] sorted = {true};
        forEachRun(order, "order", (loops, run, first) -> {
            if (sorted[0] && first > 0 && !run.isEmpty()) {
                sorted[0] = order.compare(get(first - 1), get(first)) <= 0;
                run.requireLive();
            }
            sorted[0] = sorted[0] && loops.isSorted(run, order);
        });
        return sorted[0];
    }

    @Override
    @EndsBorrows
    public void retain(Predicate<? super E> keep) {
        boolean[] keeps = new boolean[len()];
        forEachRun(keep, "keep", (loops, run, first) -> loops.mask(run, keep, keeps, first));
        int kept = 0;
        for (int i = 0; i < keeps.length; i++) {
            if (keeps[i]) {
                ring()[slot(kept++)] = ring()[slot(i)];
            }
        }
        truncate(kept);
    }

    /// As [ObjectOwner#getElements].
    public List<E> getElements() {
        return new ArrayList<>(asList());
    }

    /// Replaces the elements with those of `elements`, in linear time, for JavaBeans mappers. Ends all
    /// borrows.
    @EndsBorrows
    public void setElements(List<E> elements) {
        requireLive();
        ObjectBox<E> copy = ObjectBox.copyOfList(elements);
        splice(0, len(), copy);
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

    /// The ring's array. Unused slots are null, so that removed elements can be collected.
    private @Nullable Object[] ring() {
        return array.array;
    }

    private int slot(int index) {
        return Ring.slot(ring().length, head, index);
    }

    @SuppressWarnings({"unchecked", "NullAway"}) // Every slot in use holds an E.
    private E take(int slot) {
        E element = (E) ring()[slot];
        ring()[slot] = null;
        return element;
    }

    /// Sets up to `count` unused slots to null on each side of the elements. A removal or a rotation leaves old
    /// references there.
    private void clearBesideEnds(int count) {
        int slots = Math.clamp(count, 0, ring().length - vecLen());
        Ring.clear(ring(), slot(vecLen()), slots);
        Ring.clear(ring(), slot(ring().length - slots), slots);
    }

    private Split<ObjectSlice<E>> runs() {
        int front = frontLen();
        return new Split<>(lent(ring(), head, front), lent(ring(), 0, vecLen() - front));
    }

    /// A loop over one contiguous run of the ring. `first` is the deque index of the run's first element.
    private interface Pass<E extends @Nullable Object> {
        void run(ObjectLoops loops, ObjectSlice<E> run, int first);
    }

    private void forEachRun(Object function, String name, Pass<E> pass) {
        ObjectLoops loops = ObjectLoops.COPIES.of(Objects.requireNonNull(function, name), len());
        Split<ObjectSlice<E>> runs = runs();
        whilePinned(() -> {
            pass.run(loops, runs.left(), 0);
            pass.run(loops, runs.right(), runs.left().len());
        });
    }

    private int lenWithRoom() {
        int len = vecLen();
        if (len >= ring().length) { // A moved deque has no room, so only this branch checks for a move.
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

    /// The value that marks the ring as pinned. It changes whenever borrows end, which releases the pin. It is odd,
    /// so it never equals a field's initial zero.
    private int pin() {
        return lend() + 1;
    }

    private boolean isPinned() {
        return pinnedBySlice == pin() || pinnedByPass == pin();
    }

    /// Pins the ring during `pass`, because the user's callback may rotate this deque.
    private void whilePinned(Runnable pass) {
        int outer = pinnedByPass;
        pinnedByPass = pin();
        try {
            pass.run();
        } finally {
            pinnedByPass = outer;
        }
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

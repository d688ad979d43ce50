package dev.arraylike;

import dev.arraylike.annotation.Borrows;
import dev.arraylike.annotation.Consumes;
import dev.arraylike.annotation.EndsBorrows;
import dev.arraylike.annotation.JsonArray;
import dev.arraylike.annotation.Specialize;
import dev.arraylike.internal.checks.Checks;
import dev.arraylike.internal.serial.SerialForm;
import dev.arraylike.kernel.memory.Ring;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.ObjectStreamField;
import java.io.Serial;
import java.io.Serializable;
import java.lang.foreign.MemorySegment;
import java.util.Arrays;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.PrimitiveIterator;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.DoublePredicate;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/// A double-ended queue of `double` elements, in a ring buffer on the heap: Rust's `VecDeque<T>`.
///
/// ```java
/// DoubleDeque queue = new DoubleDeque();
/// queue.push(job);
/// double next = queue.popFront();
/// ```
///
/// Both ends grow and shrink in amortised constant time. An insertion, a removal or a rotation moves either the
/// elements before the position or those after it, whichever are fewer.
///
/// While the elements wrap around the end of the ring, [#asSlice] and [#edit] lend a copy, and operations such as
/// `sum` and `sort` work on a copy. Call [#makeContiguous] to avoid that.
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
/// | Search | [`contains`][#contains], [`indexOf`][#indexOf], [`binarySearch`][#binarySearch(double)] |
/// | Reorder | [`sort`][#sort], [`reverse`][#reverse], [`rotateLeft`][#rotateLeft] |
/// | Reduce (numbers only) | `sum`, `mean`, `min`, `max`, `dot` in [DoubleArrayView] |
/// | Update (numbers only) | `scale`, `addAssign`, `addScaled` in [DoubleArrayLike] |
/// | Borrow | [`asSlices`][#asSlices], [`makeContiguous`][#makeContiguous] |
/// | Convert | [`toArray`][#toArray], [`asList`][#asList], [`intoVec`][#intoVec] |
@Specialize
@JsonArray
public final class DoubleDeque extends Lender implements DoubleVecLike, Serializable {
    @Serial
    private static final long serialVersionUID = 1;

    @Serial
    @SuppressWarnings("unused")
    private static final ObjectStreamField[] serialPersistentFields = {};

    // Do not rename the instance fields: Gson and Kryo write their names into serialized data.
    private double[] array;
    private int head;

    // A rotation normally moves the head. It ends no borrow, so it must keep the head in place while a slice of the
    // ring may be in use. The ring is "pinned" while either field equals pin(). pinnedBySlice covers slices given
    // to the user, and pinnedByPass covers a running pass such as each().
    private transient int pinnedBySlice;
    private transient int pinnedByPass;

    /// Creates an empty deque, which allocates on its first push.
    public DoubleDeque() {
        this(DoubleSlice.NO_ELEMENTS, 0, 0);
    }

    private DoubleDeque(double[] array, int head, int len) {
        this.array = array;
        this.head = head;
        setVecLen(len);
    }

    @JsonArray
    private DoubleDeque(Iterable<Double> elements) {
        array = DoubleOwner.unboxed(elements);
        setVecLen(array.length);
    }

    /// Returns a deque with a copy of `elements`.
    public static DoubleDeque of(double... elements) {
        return new DoubleDeque(elements.clone(), 0, elements.length);
    }

    /// Returns a deque with a copy of the elements of `source`.
    public static DoubleDeque copyOf(DoubleArrayView source) {
        double[] elements = source.toArray();
        return new DoubleDeque(elements, 0, elements.length);
    }

    /// Returns an empty deque with room for exactly `capacity` elements.
    ///
    /// @throws IllegalArgumentException if `capacity` is negative
    public static DoubleDeque withCapacity(int capacity) {
        return new DoubleDeque(new double[Limits.arrayCapacity(capacity)], 0, 0);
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
        return array[slot(Objects.checkIndex(index, len()))];
    }

    @Override
    public void set(int index, double value) {
        array[slot(Objects.checkIndex(index, len()))] = value;
    }

    @Override
    @EndsBorrows
    public void push(double value) {
        int len = vecLen();
        if (len >= array.length) { // A moved deque has no room, so only this branch checks for a move.
            makeRoom(len + 1L);
        }
        array[slot(len)] = value;
        pushed(len + 1);
    }

    /// Inserts `value` before the first element, in amortised constant time. Ends all borrows.
    ///
    /// @throws CapacityException if the required length exceeds the maximum length of an array
    @EndsBorrows
    public void pushFront(double value) {
        int len = vecLen();
        if (len >= array.length) {
            makeRoom(len + 1L);
        }
        head = (head == 0 ? array.length : head) - 1;
        array[head] = value;
        pushed(len + 1);
    }

    @Override
    @EndsBorrows
    public double pop() {
        int len = len();
        Checks.notEmpty(len, "pop");
        popped(len - 1);
        return array[slot(len - 1)];
    }

    /// Removes and returns the first element, in constant time. Ends all borrows.
    ///
    /// @throws NoSuchElementException if there is none
    @EndsBorrows
    public double popFront() {
        int len = vecLen();
        // The second test catches a moved deque, whose array is empty.
        if (len == 0 || Integer.compareUnsigned(head, array.length) >= 0) {
            Checks.notEmpty(len(), "popFront");
        }
        double first = array[head];
        head = head + 1 == array.length ? 0 : head + 1;
        popped(len - 1);
        return first;
    }

    @Override
    @EndsBorrows
    public void resize(int len, double value) {
        int oldLen = len();
        makeRoom(Limits.arrayLength(len));
        if (len > oldLen) {
            fill(oldLen, len - oldLen, value);
        }
        setVecLen(len);
        endBorrows();
    }

    @Override
    @EndsBorrows
    @SuppressWarnings("ReferenceEquality")
    public void splice(int from, int to, DoubleArrayView source) {
        // Borrow the source first: asSlice() may run user code that changes this deque.
        DoubleSlice lent = source.asSlice();
        int oldLen = len();
        Checks.range(from, to, oldLen);
        int newLen = Limits.arrayLength(oldLen - (to - from) + lent.longLen());
        // Copy the source first if it is off-heap or shares this array. Do so too if a serializer left its
        // length beyond its array: the copy then throws before anything has moved.
        boolean inPlace = lent.array != null && lent.array != array && lent.offset + lent.len <= lent.array.length;
        DoubleSlice added = inPlace ? lent : lent.detach();
        makeRoom(newLen);
        head = Ring.openGap(array, array.length, head, oldLen, from, to, (int) added.len);
        Ring.write(added.storage(), (int) added.offset, (int) added.len, array, array.length, slot(from));
        setVecLen(newLen);
        endBorrows();
    }

    @Override
    @EndsBorrows
    public DoubleVec drain(int from, int to) {
        Checks.range(from, to, len());
        double[] removed = new double[to - from];
        Ring.read(array, array.length, slot(from), removed.length, removed);
        splice(from, to, DoubleSlice.EMPTY);
        return DoubleVec.adopt(removed);
    }

    @Override
    @EndsBorrows
    public void retain(DoublePredicate keep) {
        whilePinned(() -> {
            long[] frontMarks = DoubleEdits.marks(front(), keep, "keep");
            long[] backMarks = DoubleEdits.marks(back(), keep, "keep");
            truncate(gatherMarked(backMarks, 0, gatherMarked(frontMarks, head, 0)));
        });
    }

    /// Moves the first `distance` elements to the end, in time proportional to the shorter of the two parts.
    ///
    /// A rotation ends no borrow. If the deque has lent a slice, it therefore moves every element, in linear time,
    /// so that the slice shows the new order. That lasts until the next call that ends borrows, such as
    /// `reserve(0)`. Some library methods borrow a slice too: those that take a second view, such as `equals` and
    /// `dot`, and the static methods in `numeric` and `io`.
    ///
    /// @throws IndexOutOfBoundsException if `distance` is not in `[0, len()]`
    @Override
    public void rotateLeft(int distance) {
        Checks.position(distance, len());
        if (isPinned()) {
            DoubleVecLike.super.rotateLeft(distance);
        } else {
            head = Ring.rotateLeft(array, array.length, head, vecLen(), distance);
        }
    }

    /// Moves the last `distance` elements to the front. The cost and the exceptions are those of [#rotateLeft].
    @Override
    public void rotateRight(int distance) {
        rotateLeft(len() - (int) Checks.position(distance, len()));
    }

    /// Makes room for at least `additional` more elements, growing as a push does. Ends all borrows.
    ///
    /// @throws CapacityException if the required length exceeds the maximum length of an array
    @EndsBorrows
    public void reserve(int additional) {
        makeRoom(Limits.needed(len(), additional));
        endBorrows();
    }

    /// Gives up the spare capacity, in linear time. Ends all borrows.
    @EndsBorrows
    public void shrinkToFit() {
        unwrapInto(len());
        endBorrows();
    }

    /// Borrows the elements as two slices, in constant time. The left slice runs from the first element to at most
    /// the end of the ring. The right slice holds the elements that wrap around, and may be empty.
    @Borrows
    public Split<DoubleSlice> asSlices() {
        pinnedBySlice = pin();
        return new Split<>(front().asSlice(), back().asSlice());
    }

    /// Borrows the elements. While they wrap around, the slice is over a copy: it goes stale like any other, but
    /// does not show later writes.
    @Override
    @Borrows
    public DoubleSlice asSlice() {
        if (!isWrapped()) {
            pinnedBySlice = pin();
        }
        return unpinnedSlice();
    }

    /// Makes the elements contiguous, and borrows them. Takes linear time if they wrap around. Ends all earlier
    /// borrows.
    @EndsBorrows
    @Borrows
    public DoubleMutSlice makeContiguous() {
        if (isWrapped()) {
            unwrapInto(array.length);
        }
        endBorrows();
        pinnedBySlice = pin();
        return lent(array, head, vecLen());
    }

    /// Lends the elements to `action` as a writable slice. While they wrap around, it lends a copy and writes that
    /// back, as [DoubleArrayLike#edit] describes.
    @Override
    public void edit(Consumer<DoubleMutSlice> action) {
        if (!isWrapped()) {
            pinnedBySlice = pin(); // The action may keep the slice.
        }
        editBriefly(action);
    }

    /// As [#edit], for an action that does not keep the slice. It pins the ring only while the action runs.
    void editBriefly(Consumer<DoubleMutSlice> action) {
        if (!isWrapped()) {
            whilePinned(() -> action.accept(lent(array, head, vecLen())));
            return;
        }
        int seen = lend();
        double[] before = toArray();
        double[] copy = before.clone();
        action.accept(DoubleMutSlice.wrap(copy));
        requireLent(seen, "edit");
        DoubleSlice old = DoubleSlice.wrap(before);
        if (!old.startsWith(front()) || !old.endsWith(back())) {
            throw Watch.overwritten(this, "edit");
        }
        Ring.write(copy, 0, copy.length, array, array.length, head);
    }

    @Override
    public void each(DoubleConsumer action) {
        whilePinned(() -> {
            front().each(action);
            back().each(action);
        });
    }

    @Override
    public void forEach(Consumer<? super Double> action) {
        whilePinned(() -> {
            front().forEach(action);
            back().forEach(action);
        });
    }

    @Override
    public void setAll(IntToDoubleFunction generator) {
        whilePinned(() -> {
            DoubleEdits.setAll(front(), 0, generator);
            DoubleEdits.setAll(back(), frontLen(), generator);
        });
    }

    @Override
    public void replaceAll(DoubleUnaryOperator operator) {
        whilePinned(() -> {
            front().replaceAll(operator);
            back().replaceAll(operator);
        });
    }

    @Override
    public void fill(double value) {
        fill(0, len(), value);
    }

    @Override
    public void copyWithin(int from, int to, int dest) {
        Checks.range(from, to, len());
        Ring.move(array, array.length, head, from, Objects.checkFromIndexSize(dest, to - from, vecLen()), to - from);
    }

    @Override
    public long indexOfLong(double value) {
        long found = front().indexOfLong(value);
        long later = found < 0 ? back().indexOfLong(value) : -1;
        return later < 0 ? found : frontLen() + later;
    }

    @Override
    public long lastIndexOfLong(double value) {
        long later = back().lastIndexOfLong(value);
        return later < 0 ? front().lastIndexOfLong(value) : frontLen() + later;
    }

    @Override
    public long count(double value) {
        return front().count(value) + back().count(value);
    }

    @Override
    public double[] toArray() {
        return unwrapped(len());
    }

    /// Passes the elements to a new handle, in constant time, and ends all borrows. Any later use of this handle
    /// throws [UseAfterMoveException].
    @Consumes
    public DoubleDeque move() {
        DoubleDeque moved = new DoubleDeque(array, head, len());
        markMoved();
        array = DoubleSlice.NO_ELEMENTS;
        return moved;
    }

    /// Moves the elements and the capacity to a vec. It copies them only if the first element is not at the start
    /// of the ring's array.
    @Consumes
    public DoubleVec intoVec() {
        if (head != 0) {
            unwrapInto(array.length);
        }
        return DoubleVec.adopt(move().array, vecLen());
    }

    @Override
    @Borrows
    public PrimitiveIterator.OfDouble iterator() {
        return new DoubleIterators.OverDeque(this);
    }

    /// As [DoubleOwner#getElements].
    public double[] getElements() {
        return toArray();
    }

    /// Replaces the elements with a copy of `elements`, in linear time, for JavaBeans mappers. Ends all
    /// borrows.
    @EndsBorrows
    public void setElements(double[] elements) {
        splice(0, len(), DoubleSlice.wrap(Objects.requireNonNull(elements, "elements")));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        requireLive();
        return other instanceof DoubleArrayView view && contentEquals(view);
    }

    @Override
    public int hashCode() {
        return contentHashCode();
    }

    @Override
    public String toString() {
        return contentToString();
    }

    /// As [#asSlice], but does not pin the ring. The caller must finish with the slice before any user code runs.
    DoubleSlice unpinnedSlice() {
        return (isWrapped() ? lent(toArray(), 0, vecLen()) : lent(array, head, vecLen())).asSlice();
    }

    private int slot(int index) {
        return Ring.slot(array.length, head, index);
    }

    private int frontLen() {
        return Math.min(len(), array.length - head);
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

    private DoubleMutSlice front() {
        return lent(array, head, frontLen());
    }

    private DoubleMutSlice back() {
        return lent(array, 0, vecLen() - frontLen());
    }

    private DoubleMutSlice lent(double[] elements, int from, int len) {
        return new DoubleMutSlice(elements, MemorySegment.NULL, from, len, this, lend());
    }

    private void fill(int from, int count, double value) {
        int start = slot(from);
        int front = Math.min(count, array.length - start);
        Arrays.fill(array, start, start + front, value);
        Arrays.fill(array, 0, count - front, value);
    }

    /// Copies the marked elements to consecutive deque indexes, starting at `from`. Bit `k` of `marks` stands for
    /// `array[start + k]`. Returns the index after the last element written.
    private int gatherMarked(long[] marks, int start, int from) {
        int end = from;
        for (int word = 0; word < marks.length; word++) {
            for (long bits = marks[word]; bits != 0; bits &= bits - 1) {
                array[slot(end++)] = array[start + word * Long.SIZE + Long.numberOfTrailingZeros(bits)];
            }
        }
        return end;
    }

    private void makeRoom(long needed) {
        if (needed > capacity()) {
            unwrapInto(Limits.grown(array.length, needed));
        }
    }

    private void unwrapInto(int capacity) {
        array = unwrapped(capacity);
        head = 0;
    }

    private double[] unwrapped(int capacity) {
        double[] copy = new double[capacity];
        Ring.read(array, array.length, head, len(), copy);
        return copy;
    }

    @JsonArray
    List<Double> toJson() {
        return asList();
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

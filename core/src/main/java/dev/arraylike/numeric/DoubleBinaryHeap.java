package dev.arraylike.numeric;

import dev.arraylike.DoubleArrayLike;
import dev.arraylike.DoubleVec;
import dev.arraylike.DoubleVecLike;
import dev.arraylike.StaleBorrowException;
import dev.arraylike.annotation.EndsBorrows;
import dev.arraylike.annotation.Specialize;
import dev.arraylike.function.DoubleComparator;
import dev.arraylike.internal.checks.Checks;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/// Keeps a container of `double` elements as a priority queue, with the least element first.
///
/// ```java
/// DoubleBinaryHeap.push(queue, value);
/// double least = queue.first();
/// double removed = DoubleBinaryHeap.pop(queue);
/// ```
///
/// An empty container is a heap, and [#heapify] makes one of any other. Without a comparator, the order is that of
/// `sort()`. With one, pass the same comparator to every call. If the container is not a heap in that order, no element
/// is lost, but `pop` returns them in an unspecified order.
///
/// If a comparator throws, `push` and `pop` have changed nothing, and `heapify` has only reordered the elements. If it
/// changes the length of the container, they throw [StaleBorrowException].
@Specialize
public final class DoubleBinaryHeap {
    // Each step first finds where an element belongs, and only then writes, so that no comparator runs between writes.

    private DoubleBinaryHeap() {}

    /// Reorders the elements into a heap, in linear time.
    public static void heapify(DoubleArrayLike elements) {
        arrange(elements, null);
    }

    /// Reorders the elements into a heap by `order`, in linear time.
    public static void heapify(DoubleArrayLike elements, DoubleComparator order) {
        arrange(elements, Objects.requireNonNull(order, "order"));
    }

    /// Adds `value` to a heap, in logarithmic time. Ends all borrows.
    ///
    /// @throws dev.arraylike.CapacityException if the container is full
    public static void push(@EndsBorrows DoubleVecLike heap, double value) {
        add(heap, value, null);
    }

    /// Adds `value` to a heap that is ordered by `order`, in logarithmic time. Ends all borrows.
    ///
    /// @throws dev.arraylike.CapacityException if the container is full
    public static void push(@EndsBorrows DoubleVecLike heap, double value, DoubleComparator order) {
        add(heap, value, Objects.requireNonNull(order, "order"));
    }

    /// Removes and returns the least element of a heap, in logarithmic time. Ends all borrows.
    ///
    /// @throws java.util.NoSuchElementException if the heap is empty
    public static double pop(@EndsBorrows DoubleVecLike heap) {
        return remove(heap, null);
    }

    /// Removes and returns the least element of a heap that is ordered by `order`, in logarithmic time. Ends all
    /// borrows.
    ///
    /// @throws java.util.NoSuchElementException if the heap is empty
    public static double pop(@EndsBorrows DoubleVecLike heap, DoubleComparator order) {
        return remove(heap, Objects.requireNonNull(order, "order"));
    }

    private static void arrange(DoubleArrayLike heap, @Nullable DoubleComparator order) {
        int len = heap.len();
        for (int top = len / 2 - 1; top >= 0; top--) {
            int place = placeBelow(heap, top, get(heap, top), len, order);
            insertAndRaise(heap, top, place, get(heap, top));
        }
    }

    private static void add(DoubleVecLike heap, double value, @Nullable DoubleComparator order) {
        int len = heap.len();
        int place = len;
        while (place > 0 && isLess(value, get(heap, parent(place)), heap, order)) {
            place = parent(place);
        }
        heap.push(value);
        for (int at = len; at > place; at = parent(at)) {
            set(heap, at, get(heap, parent(at)));
        }
        set(heap, place, value);
    }

    private static double remove(DoubleVecLike heap, @Nullable DoubleComparator order) {
        int rest = heap.len() - 1;
        Checks.notEmpty(rest + 1L, "pop");
        int place = placeBelow(heap, 0, get(heap, rest), rest, order);
        double last = heap.pop();
        return rest == 0 ? last : insertAndRaise(heap, 0, place, last);
    }

    /// Finds where `value` belongs if it replaces the element at `top`, in a heap of the first `len` elements.
    private static int placeBelow(
            DoubleArrayLike heap, int top, double value, int len, @Nullable DoubleComparator order) {
        // Follow the lesser children down to a leaf, and then climb. Most values belong near the bottom, so this takes
        // about half as many comparisons as testing the value at each level.
        int place = top;
        while (place < (len - 1) / 2) {
            int left = 2 * place + 1;
            place = isLess(get(heap, left + 1), get(heap, left), heap, order) ? left + 1 : left;
        }
        if (place < len / 2) {
            place = len - 1; // An only child.
        }
        while (place > top && isLess(value, get(heap, place), heap, order)) {
            place = parent(place);
        }
        return place;
    }

    /// Puts `value` at `place`, moves each element on the path from there up one level, and returns the element
    /// that was at `top`.
    private static double insertAndRaise(DoubleArrayLike heap, int top, int place, double value) {
        double carried = value;
        for (int at = place; at >= top; at = parent(at)) {
            double displaced = get(heap, at);
            set(heap, at, carried);
            carried = displaced;
        }
        return carried;
    }

    /// The parent of the root is -1.
    private static int parent(int index) {
        return (index - 1) >> 1;
    }

    private static boolean isLess(double a, double b, DoubleArrayLike heap, @Nullable DoubleComparator order) {
        if (order == null) {
            return Double.compare(a, b) < 0;
        }
        int len = heap.len();
        boolean less = order.compare(a, b) < 0;
        if (heap.len() != len) {
            throw new StaleBorrowException("the comparator changed the length of the heap that it was ordering");
        }
        return less;
    }

    /// The interface call is megamorphic once a program has used three classes of container as heaps. Testing for a
    /// vec first then makes a heap in a vec twice as fast.
    private static double get(DoubleArrayLike heap, int index) {
        return heap instanceof DoubleVec vec ? vec.get(index) : heap.get(index);
    }

    private static void set(DoubleArrayLike heap, int index, double value) {
        if (heap instanceof DoubleVec vec) {
            vec.set(index, value);
        } else {
            heap.set(index, value);
        }
    }
}

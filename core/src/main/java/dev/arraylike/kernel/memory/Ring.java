package dev.arraylike.kernel.memory;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/// Operations on a ring buffer in an array of any type. A *slot* is a position in the array. An *index* counts from the
/// first element, which is in slot `head`.
public final class Ring {
    private Ring() {}

    /// The slot of the element at `index`. The arithmetic cannot overflow.
    public static int slot(int capacity, int head, int index) {
        int beyond = index - (capacity - head);
        return beyond < 0 ? head + index : beyond;
    }

    /// Copies `n` elements, starting at slot `start`, to the beginning of `target`.
    public static void read(Object ring, int capacity, int start, int n, Object target) {
        int front = Math.min(n, capacity - start);
        System.arraycopy(ring, start, target, 0, front);
        System.arraycopy(ring, 0, target, front, n - front);
    }

    /// Copies `n` elements, starting at `source[from]`, into the ring at slot `start`.
    public static void write(Object source, int from, int n, Object ring, int capacity, int start) {
        int front = Math.min(n, capacity - start);
        System.arraycopy(source, from, ring, start, front);
        System.arraycopy(source, from + front, ring, 0, n - front);
    }

    /// Copies `n` elements from index `from` to index `dest`, in at most three bulk copies. The ranges may overlap.
    public static void move(Object ring, int capacity, int head, int from, int dest, int n) {
        if (dest < from) {
            for (int done = 0, run; done < n; done += run) {
                int source = slot(capacity, head, from + done);
                int target = slot(capacity, head, dest + done);
                run = Math.min(n - done, capacity - Math.max(source, target));
                System.arraycopy(ring, source, ring, target, run);
            }
        } else if (dest > from) {
            for (int left = n, run; left > 0; left -= run) {
                int sourceEnd = slot(capacity, head, from + left - 1) + 1;
                int targetEnd = slot(capacity, head, dest + left - 1) + 1;
                run = Math.min(left, Math.min(sourceEnd, targetEnd));
                System.arraycopy(ring, sourceEnd - run, ring, targetEnd - run, run);
            }
        }
    }

    /// Replaces `[from, to)` by a gap of `count` slots for the caller to fill, and returns the new head. Moves the
    /// elements before the range or those after it, whichever are fewer. The ring must have room.
    public static int openGap(Object ring, int capacity, int head, int len, int from, int to, int count) {
        int growth = count - (to - from);
        if (from >= len - to) {
            move(ring, capacity, head, to, to + growth, len - to);
            return head;
        }
        if (growth <= 0) {
            move(ring, capacity, head, 0, -growth, from);
            return slot(capacity, head, -growth);
        }
        int newHead = slot(capacity, head, capacity - growth);
        move(ring, capacity, newHead, growth, 0, from);
        return newHead;
    }

    /// Moves the first `distance` of `len` elements to the end, and returns the new head. The shorter part is
    /// copied across the unused slots, and the longer one stays where it is.
    public static int rotateLeft(Object ring, int capacity, int head, int len, int distance) {
        int unused = capacity - len;
        int rest = len - distance;
        if (distance <= rest) {
            move(ring, capacity, slot(capacity, head, len), unused, 0, distance);
            return slot(capacity, head, distance);
        }
        move(ring, capacity, head, distance, distance + unused, rest);
        return slot(capacity, head, capacity - rest);
    }

    /// Sets `n` slots to null, starting at slot `start`.
    public static void clear(@Nullable Object[] ring, int start, int n) {
        int front = Math.min(n, ring.length - start);
        Arrays.fill(ring, start, start + front, null);
        Arrays.fill(ring, 0, n - front, null);
    }
}

package dev.arraylike.kernel.memory;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/// The arithmetic of a ring in an array of any type, whose first element is at `head`.
public final class Ring {
    private Ring() {}

    /// Where the element at `index` is. It cannot overflow.
    public static int slot(int capacity, int head, int index) {
        int beyond = index - (capacity - head);
        return beyond < 0 ? head + index : beyond;
    }

    /// Copies `n` elements from the slot `start` on to the start of `target`.
    public static void read(Object ring, int capacity, int start, int n, Object target) {
        int front = Math.min(n, capacity - start);
        System.arraycopy(ring, start, target, 0, front);
        System.arraycopy(ring, 0, target, front, n - front);
    }

    /// Copies `n` elements of `source`, from `from` on, to the slots from `start` on.
    public static void write(Object source, int from, int n, Object ring, int capacity, int start) {
        int front = Math.min(n, capacity - start);
        System.arraycopy(source, from, ring, start, front);
        System.arraycopy(source, from + front, ring, 0, n - front);
    }

    /// Copies `n` elements from the index `from` to the index `dest`, in at most three runs. The ranges may
    /// overlap.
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

    /// Replaces `[from, to)` of `len` elements by `count` places for the caller to fill, and returns the new head.
    /// It moves whichever are fewer: the elements before the range, or those after it. The ring must have room.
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

    /// Sets `n` slots from `start` on to null.
    public static void clear(@Nullable Object[] ring, int start, int n) {
        int front = Math.min(n, ring.length - start);
        Arrays.fill(ring, start, start + front, null);
        Arrays.fill(ring, 0, n - front, null);
    }
}

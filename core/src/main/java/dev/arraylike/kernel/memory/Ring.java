package dev.arraylike.kernel.memory;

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

    /// Copies `n` elements from the index `from` to the index `dest`, in at most three runs. The ranges may overlap.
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
}

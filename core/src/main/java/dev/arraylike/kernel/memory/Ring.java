package dev.arraylike.kernel.memory;

/// The arithmetic of a ring in an array of any type, whose first element is at `head`.
public final class Ring {
    private Ring() {}

    /// Where the element at `index` is. It cannot overflow.
    public static int slot(int capacity, int head, int index) {
        int beyond = index - (capacity - head);
        return beyond < 0 ? head + index : beyond;
    }

    /// Copies `len` elements, of which `front` come before the end of the array, to the start of `target`.
    public static void unwrap(Object ring, int head, int front, int len, Object target) {
        System.arraycopy(ring, head, target, 0, front);
        System.arraycopy(ring, 0, target, front, len - front);
    }
}

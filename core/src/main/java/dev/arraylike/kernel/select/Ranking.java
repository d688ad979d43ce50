package dev.arraylike.kernel.select;

/// Keeps the best keys seen so far, in a binary heap whose root is the worst of them. A greater key is better, and ties
/// go to the lower index. Keys must be added in order of index.
final class Ranking {
    private final long[] keys;
    private final int[] indexes;
    private int size;

    /// Keeps `count` keys. `count` must be at least 1.
    Ranking(int count) {
        keys = new long[count];
        indexes = new int[count];
    }

    boolean admits(long key) {
        return size < keys.length || key > keys[0];
    }

    /// Adds a key for which [#admits] is true.
    void add(long key, int index) {
        if (size == keys.length) {
            replaceWorst(key, index);
            return;
        }
        int at = size++;
        for (; at > 0 && key <= keys[(at - 1) / 2]; at = (at - 1) / 2) {
            put(at, keys[(at - 1) / 2], indexes[(at - 1) / 2]);
        }
        put(at, key, index);
    }

    /// Returns the indexes, best first. This destroys the heap.
    int[] intoOrder() {
        while (size > 1) {
            int worst = indexes[0];
            size--;
            replaceWorst(keys[size], indexes[size]);
            indexes[size] = worst;
        }
        return indexes;
    }

    private void replaceWorst(long key, int index) {
        int at = 0;
        while (at < size / 2) {
            int child = 2 * at + 1;
            if (child + 1 < size && isWorse(child + 1, keys[child], indexes[child])) {
                child++;
            }
            if (!isWorse(child, key, index)) {
                break;
            }
            put(at, keys[child], indexes[child]);
            at = child;
        }
        put(at, key, index);
    }

    private boolean isWorse(int at, long key, int index) {
        return keys[at] < key || (keys[at] == key && indexes[at] > index);
    }

    private void put(int at, long key, int index) {
        keys[at] = key;
        indexes[at] = index;
    }
}

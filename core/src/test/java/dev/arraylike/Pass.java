package dev.arraylike;

import java.lang.foreign.MemorySegment;
import java.util.List;
import java.util.stream.Stream;

/// One operation, bound to its operands. `vectorised` says whether it has a vector kernel.
record Pass(String name, boolean vectorised, Runnable action) {
    /// Every kind of pass, for every type, over two storages of one size.
    static List<Pass> over(Storage first, Storage second) {
        return Stream.of(
                        BooleanPasses.over(first, second),
                        BytePasses.over(first, second),
                        ShortPasses.over(first, second),
                        CharPasses.over(first, second),
                        IntPasses.over(first, second),
                        LongPasses.over(first, second),
                        FloatPasses.over(first, second),
                        DoublePasses.over(first, second))
                .flatMap(List::stream)
                .toList();
    }

    /// Up to `len` elements of `memory`, or as many zeros on the heap.
    record Storage(MemorySegment memory, boolean onHeap, int len) {
        Storage(MemorySegment memory, boolean onHeap) {
            this(memory, onHeap, Integer.MAX_VALUE);
        }
    }
}

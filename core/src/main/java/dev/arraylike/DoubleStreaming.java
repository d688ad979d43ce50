package dev.arraylike;

import static dev.arraylike.kernel.memory.DoubleMemory.BYTES;
import static java.lang.ref.Reference.reachabilityFence;

import dev.arraylike.annotation.Specialize;
import dev.arraylike.kernel.jvm.Outlined;
import dev.arraylike.kernel.memory.DoubleMemory;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.util.function.DoubleConsumer;

/// Feeds a slice's elements to a stream.
///
/// It does not use [DoubleLoops]. All streams share the JDK's stage classes, so a copy of the loop for each class of
/// consumer would gain nothing.
@Specialize
final class DoubleStreaming {
    /// Must not be `final`, or the JIT would inline the loop; see [Outlined].
    private static MethodHandle offHeapLoop = Outlined.handle(MethodHandles.lookup(), "offHeapLoop");

    private DoubleStreaming() {}

    /// Passes the elements in `[from, to)` to `action`.
    static void feed(DoubleSlice slice, long from, long to, DoubleConsumer action) {
        double[] array = slice.array;
        if (array != null) {
            for (int i = (int) (slice.offset + from), end = (int) (slice.offset + to); i < end; i++) {
                slice.requireLive();
                action.accept(array[i]);
            }
        } else {
            try {
                offHeapLoop.invokeExact(slice, from, to, action);
            } catch (Throwable thrown) {
                throw Outlined.unchecked(thrown);
            }
        }
    }

    /// Must not be inlined into its callers. A stream's call stack is deep, so the JIT would reach its limit on the
    /// depth of inlining inside the segment's accessor. A sum would then take twenty times as long.
    @SuppressWarnings("unused") // It is called through the handle.
    private static void offHeapLoop(DoubleSlice slice, long from, long to, DoubleConsumer action) {
        for (long i = slice.offset + from; i < slice.offset + to; i++) {
            slice.requireLive();
            action.accept(DoubleMemory.load(slice.segment, i * BYTES));
        }
        reachabilityFence(slice);
    }
}

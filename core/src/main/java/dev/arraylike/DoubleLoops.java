package dev.arraylike;

import dev.arraylike.annotation.Specialize;
import dev.arraylike.function.DoubleBiPredicate;
import dev.arraylike.function.DoubleComparator;
import dev.arraylike.kernel.jvm.LoopCopies;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.DoublePredicate;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.function.LongToDoubleFunction;

/// The loops that run a user's function over a slice. Each checks the borrow after every call of the function, which
/// may have ended it.
///
/// A loop that takes `from` and `n` covers one part of a slice, because the JIT vectorises only a loop that counts in
/// an `int`. [DoubleScans] and [DoubleEdits] step through the parts.
@Specialize
interface DoubleLoops {
    LoopCopies<DoubleLoops> COPIES = new LoopCopies<>(new DoubleLoopCode());

    /// The loops that are compiled for `function`. It refuses a stale slice, and a null function by its `name`.
    static DoubleLoops of(DoubleSlice slice, Object function, String name) {
        return COPIES.of(Objects.requireNonNull(function, name), slice.longLen());
    }

    void each(DoubleSlice slice, long from, int n, DoubleConsumer action);

    void forEach(DoubleSlice slice, long from, int n, Consumer<? super Double> action);

    /// Sets element `k` to what `generator` returns for `first + k`.
    void setAll(DoubleSlice slice, int first, IntToDoubleFunction generator);

    void setAllLong(DoubleSlice slice, long from, int n, LongToDoubleFunction generator);

    void replaceAll(DoubleSlice slice, long from, int n, DoubleUnaryOperator operator);

    /// How many elements come before the first for which `test` gives `wanted`.
    int skip(DoubleSlice slice, long from, int n, DoublePredicate test, boolean wanted);

    int count(DoubleSlice slice, long from, int n, DoublePredicate test);

    /// How many elements come before the first whose successor is out of order.
    int skipSorted(DoubleSlice slice, long from, int n, DoubleComparator order);

    /// How many elements come before the first that does not belong together with its successor.
    int skipTogether(DoubleSlice slice, long from, int n, DoubleBiPredicate together);

    /// Sets a bit for each element that passes.
    void mark(DoubleSlice slice, DoublePredicate test, long[] marks);

    /// Sets a bit for each element that is the same as the last one without a bit.
    void markRepeats(DoubleSlice slice, DoubleBiPredicate same, long[] marks);

    /// `all` is the whole of `vec`.
    void retain(DoubleGrowable vec, DoubleSlice all, DoublePredicate keep);
}

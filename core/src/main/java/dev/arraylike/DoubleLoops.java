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

/// The loops that run a user's function over a slice. Each loop checks the borrow after every call, because the
/// function may have ended the borrow.
///
/// A loop that takes `from` and `n` covers the `n` elements that start at `from`. A long slice is processed in such
/// parts because the JIT vectorises only a loop with an `int` counter. [DoubleScans] and [DoubleEdits] step through
/// the parts.
@Specialize
interface DoubleLoops {
    LoopCopies<DoubleLoops> COPIES = new LoopCopies<>(new DoubleLoopCode());

    /// Returns the loops to use for `function`. Throws if the slice is stale or `function` is null. `name` is the
    /// parameter name for the message.
    static DoubleLoops of(DoubleSlice slice, Object function, String name) {
        return COPIES.of(Objects.requireNonNull(function, name), slice.longLen());
    }

    void each(DoubleSlice slice, long from, int n, DoubleConsumer action);

    void forEach(DoubleSlice slice, long from, int n, Consumer<? super Double> action);

    /// Sets element `k` to what `generator` returns for `first + k`.
    void setAll(DoubleSlice slice, int first, IntToDoubleFunction generator);

    void setAllLong(DoubleSlice slice, long from, int n, LongToDoubleFunction generator);

    void replaceAll(DoubleSlice slice, long from, int n, DoubleUnaryOperator operator);

    /// Counts the elements before the first one for which `test` returns `wanted`. Returns `n` if there is none.
    int skip(DoubleSlice slice, long from, int n, DoublePredicate test, boolean wanted);

    int count(DoubleSlice slice, long from, int n, DoublePredicate test);

    /// Counts the elements before the first one that is greater than its successor. Returns `n` if there is none.
    int skipSorted(DoubleSlice slice, long from, int n, DoubleComparator order);

    /// Counts the elements before the first one that `together` separates from its successor. Returns `n` if there
    /// is none.
    int skipTogether(DoubleSlice slice, long from, int n, DoubleBiPredicate together);

    /// Sets bit `k` of `marks` if element `k` passes `test`.
    void mark(DoubleSlice slice, DoublePredicate test, long[] marks);

    /// Sets bit `k` of `marks` if `same` matches element `k` with the last unmarked element before it.
    void markRepeats(DoubleSlice slice, DoubleBiPredicate same, long[] marks);

    /// Removes the elements of `vec` that fail `keep`. `all` must be a slice of the whole vec.
    void retain(DoubleGrowable vec, DoubleSlice all, DoublePredicate keep);
}

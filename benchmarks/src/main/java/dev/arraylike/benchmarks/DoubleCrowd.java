package dev.arraylike.benchmarks;

import dev.arraylike.DoubleGrowable;
import dev.arraylike.DoubleOffHeapVec;
import dev.arraylike.DoubleVec;
import dev.arraylike.annotation.Except;
import dev.arraylike.annotation.Specialize;
import dev.arraylike.function.DoubleComparator;
import dev.arraylike.numeric.DoubleMapping;
import dev.arraylike.numeric.DoubleSelection;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleConsumer;
import java.util.function.DoublePredicate;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;

/// Passes other lambdas to the operations, on both storages, as the rest of a real program would have.
@Specialize
@Except(boolean.class)
public final class DoubleCrowd {
    private static final List<DoubleUnaryOperator> OPERATORS = List.of(x -> x, _ -> 1, _ -> 2);
    private static final List<DoubleBinaryOperator> PAIRS = List.of((x, _) -> x, (_, y) -> y, (_, _) -> 1);
    private static final List<DoublePredicate> TESTS = List.of(x -> x < 7, x -> x < 8, x -> x < 9);
    private static final List<DoubleConsumer> ACTIONS = List.of(_ -> {}, _ -> {}, _ -> {});
    private static final List<IntToDoubleFunction> GENERATORS = List.of(_ -> 1, _ -> 2, _ -> 3);
    private static final List<DoubleComparator> ORDERS = List.of((_, _) -> 0, (_, _) -> -1, Double::compare);

    private DoubleCrowd() {}

    /// Runs each often enough for the JIT to compile the shared loops.
    public static void gather() {
        try (DoubleOffHeapVec offHeap = DoubleOffHeapVec.fromFn(500, _ -> 1)) {
            DoubleVec heap = offHeap.toVec();
            for (int round = 0; round < 300; round++) {
                use(round % 2 == 0 ? heap : offHeap, round % 3);
            }
        }
    }

    private static void use(DoubleGrowable v, int which) {
        v.setAll(GENERATORS.get(which));
        v.replaceAll(OPERATORS.get(which));
        v.each(ACTIONS.get(which));
        DoublePredicate test = TESTS.get(which);
        v.retain(test);
        v.countIf(test);
        v.all(test);
        DoubleSelection.mask(v, test);
        v.sort(ORDERS.get(which));
        v.isSorted(ORDERS.get(which));
        DoubleMapping.map(v, OPERATORS.get(which));
        DoubleMapping.zip(v, v, PAIRS.get(which));
        DoubleMapping.fold(v, v.first(), PAIRS.get(which));
    }
}

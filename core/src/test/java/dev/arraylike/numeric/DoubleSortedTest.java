package dev.arraylike.numeric;

import static org.assertj.core.api.Assertions.assertThat;

import dev.arraylike.DoubleArrayView;
import dev.arraylike.DoubleSamples;
import dev.arraylike.DoubleVec;
import dev.arraylike.annotation.Specialize;
import dev.arraylike.kernel.merge.Combination;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.IntBinaryOperator;
import org.junit.jupiter.api.Test;

@Specialize
class DoubleSortedTest {
    private final Random random = new Random(29);

    private DoubleArrayView ascending(double[] values) {
        DoubleVec sorted = DoubleVec.of(values);
        sorted.sort();
        return DoubleSamples.stored(random, sorted.toArray());
    }

    /// `copies` says how often a value comes out, from how often it is in each.
    private static List<Double> model(DoubleArrayView a, DoubleArrayView b, IntBinaryOperator copies) {
        Map<Double, int[]> counts = new TreeMap<>();
        a.each(value -> counts.computeIfAbsent(value, _ -> new int[2])[0]++);
        b.each(value -> counts.computeIfAbsent(value, _ -> new int[2])[1]++);
        List<Double> result = new ArrayList<>();
        counts.forEach((value, n) -> result.addAll(Collections.nCopies(copies.applyAsInt(n[0], n[1]), value)));
        return result;
    }

    private static void compare(DoubleArrayView a, DoubleArrayView b) {
        assertThat(DoubleSorted.merge(a, b).asList()).isEqualTo(model(a, b, (m, n) -> m + n));
        assertThat(DoubleSorted.union(a, b).asList()).isEqualTo(model(a, b, Math::max));
        assertThat(DoubleSorted.intersection(a, b).asList()).isEqualTo(model(a, b, Math::min));
        assertThat(DoubleSorted.difference(a, b).asList()).isEqualTo(model(a, b, (m, n) -> Math.max(0, m - n)));
    }

    @Test
    void matchTheModelOnEveryStorage() {
        List<double[]> arrays = DoubleSamples.awkwardArrays();
        for (int k = 0; k < arrays.size(); k++) {
            DoubleArrayView a = ascending(arrays.get(k));
            DoubleArrayView b = ascending(arrays.get(k % 3 + 3 * random.nextInt(arrays.size() / 3)));
            compare(a, b);
            compare(b, a);
            compare(a, a);
        }
    }

    @Test
    void matchTheModelOnEachSideOfTheLengthThatIsSearched() {
        for (int extra = 0; extra < 2; extra++) {
            double[] many = DoubleSamples.random(random, 10 * Combination.LOPSIDED + extra);
            DoubleVec few = DoubleVec.of(DoubleSamples.random(random, 4));
            few.extend(DoubleVec.of(many[0], many[0], many[1], many[2], many[3], many[4]));
            compare(ascending(few.toArray()), ascending(many));
            compare(ascending(many), ascending(few.toArray()));
        }
    }

    @Test
    void unsortedInputGivesOnlyItsOwnElements() {
        DoubleVec a = DoubleVec.of(DoubleSamples.random(random, 200));
        DoubleVec b = DoubleVec.of(a.get(150), a.get(3), a.get(3));
        assertThat(DoubleSorted.merge(a, b).len()).isEqualTo(203);
        for (DoubleVec result :
                List.of(DoubleSorted.union(a, b), DoubleSorted.intersection(a, b), DoubleSorted.difference(b, a))) {
            assertThat(result.all(a::contains)).isTrue();
        }
    }

    @Test
    void shortResultKeepsNoLongArray() {
        DoubleVec all = DoubleVec.fromFn(100, _ -> DoubleSamples.value(1));
        assertThat(DoubleSorted.difference(all, all).capacity()).isZero();
        assertThat(DoubleSorted.difference(all, all.slice(0, 51)).capacity()).isEqualTo(49);
        assertThat(DoubleSorted.difference(all, all.slice(0, 50)).capacity()).isEqualTo(100);
    }
}

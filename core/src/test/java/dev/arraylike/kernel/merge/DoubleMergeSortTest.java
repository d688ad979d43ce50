package dev.arraylike.kernel.merge;

import static org.assertj.core.api.Assertions.assertThat;

import dev.arraylike.DoubleMutSlice;
import dev.arraylike.DoubleSamples;
import dev.arraylike.annotation.Specialize;
import dev.arraylike.function.DoubleComparator;
import java.util.List;
import org.junit.jupiter.api.Test;

@Specialize
class DoubleMergeSortTest {
    /// With so little scratch, small inputs take the paths that huge ones would.
    @Test
    void mergingByRotationIsStable() {
        DoubleComparator coarse = (a, b) -> Integer.compare(Double.hashCode(a) % 7, Double.hashCode(b) % 7);
        for (double[] contents : DoubleSamples.awkwardArrays()) {
            DoubleMutSlice slice = DoubleSamples.slices(contents).getLast();
            int from = Math.min(5, contents.length);
            List<Double> expected =
                    slice.asList().stream().skip(from).sorted(coarse::compare).toList();
            int[] calls = {0, 0};
            DoubleComparator counted = (a, b) -> {
                calls[0]++;
                return coarse.compare(a, b);
            };
            new DoubleMergeSort(slice.asSegment(), counted, 16, () -> calls[1]++, IllegalStateException::new)
                    .sortStorage(from, contents.length);
            assertThat(slice.slice(from, contents.length).asList()).isEqualTo(expected);
            assertThat(calls[0]).isEqualTo(calls[1]).isLessThanOrEqualTo(2 * 12 * contents.length);
        }
    }
}

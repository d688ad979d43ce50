package dev.arraylike;

import static dev.arraylike.DoubleSamples.value;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.arraylike.annotation.Specialize;
import java.util.List;
import org.junit.jupiter.api.Test;

/// Guava's list suites, on each kind of `asList()`. They need five distinct values, which booleans lack.
@Specialize(to = {byte.class, short.class, char.class, int.class, long.class, float.class})
class DoubleListSuiteTest {
    private static final List<Double> SAMPLES = List.of(value(1), value(0), value(2), value(3), value(4));

    private static DoubleVec vecOf(List<Double> elements) {
        return elements.stream().collect(DoubleVec.collector());
    }

    private static DoubleMutSlice offHeap(List<Double> elements) {
        return DoubleSamples.slices(vecOf(elements).toArray()).getLast();
    }

    @Test
    void readOnly() {
        ListSuites.readOnly(
                Double.class, SAMPLES, elements -> offHeap(elements).asSlice().asList());
    }

    @Test
    void fixedLength() {
        ListSuites.fixedLength(
                Double.class, SAMPLES, elements -> offHeap(elements).asList());
    }

    @Test
    void growable() {
        ListSuites.growable(
                Double.class, SAMPLES, false, elements -> vecOf(elements).asList());
    }

    @Test
    void sublistFollowsItsOwnChangesAndNoOthers() {
        DoubleVec vec = vecOf(SAMPLES);
        List<Double> outer = vec.asList().subList(1, 5);
        List<Double> inner = outer.subList(1, 3);
        inner.clear();
        assertThat(outer).containsExactly(value(0), value(4));
        vec.push(vec.pop());
        assertThatThrownBy(outer::size).isInstanceOf(StaleBorrowException.class);
    }
}

package dev.arraylike;

import static dev.arraylike.DoubleSamples.value;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.arraylike.annotation.Except;
import dev.arraylike.annotation.Specialize;
import dev.arraylike.fastutil.DoubleFastutil;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/// Guava's list suites, on each kind of `asList()`. They need five distinct values, which booleans lack.
@Specialize
@Except(boolean.class)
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
    void fastutilAdapter() {
        ListSuites.readOnly(
                Double.class,
                SAMPLES,
                elements -> DoubleFastutil.asList(offHeap(elements).asSlice()));
        ListSuites.fixedLength(Double.class, SAMPLES, elements -> DoubleFastutil.asList(offHeap(elements)));
        ListSuites.growable(Double.class, SAMPLES, false, elements -> DoubleFastutil.asList(vecOf(elements)));
    }

    @Test
    void sublistsOfTheFastutilAdapter() {
        ListSuites.growable(Double.class, SAMPLES, false, elements -> {
            DoubleVec padded = vecOf(SAMPLES);
            padded.insertAll(2, vecOf(elements));
            return DoubleFastutil.asList(padded).subList(1, padded.len() - 1).subList(1, 1 + elements.size());
        });
    }

    @Test
    void streamOfAListBindsWhenItRuns() {
        DoubleVec vec = vecOf(SAMPLES);
        for (List<Double> list : List.of(vec.asList(), DoubleFastutil.asList(vec))) {
            Stream<Double> stream = list.stream();
            vec.push(value(9));
            assertThat(stream.toList()).isEqualTo(vec.asList());
            assertThatThrownBy(() -> list.stream().forEach(vec::push)).isInstanceOf(StaleBorrowException.class);
            assertThatThrownBy(() -> list.forEach(vec::push)).isInstanceOf(StaleBorrowException.class);
        }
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

package dev.arraylike.testkit.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Shrinkable;
import net.jqwik.api.ShrinkingDistance;

/// A list that shrinks by dropping runs from anywhere in it, longest first, and then by simplifying one element at a
/// time. jqwik's own lists drop only from their ends, and then try every pair, which is too slow for hundreds of
/// elements.
record Sequence<T>(List<Shrinkable<T>> elements, int minSize) implements Shrinkable<List<T>> {

    /// Lists of at least `minSize` elements, whose sizes `size` draws.
    static <T> Arbitrary<List<T>> of(Arbitrary<T> element, int minSize, ToIntFunction<Random> size) {
        return Arbitraries.fromGeneratorWithSize(genSize -> {
            var elements = element.generator(genSize);
            return random -> new Sequence<>(
                    elements.stream(random).limit(size.applyAsInt(random)).toList(), minSize);
        });
    }

    @Override
    public List<T> value() {
        return elements.stream().map(Shrinkable::value).toList();
    }

    @Override
    public Stream<Shrinkable<List<T>>> shrink() {
        int size = elements.size();
        Stream<Shrinkable<List<T>>> shorter = IntStream.iterate(size - minSize, run -> run > 0, run -> run / 2)
                .boxed()
                .flatMap(run ->
                        IntStream.rangeClosed(0, (size - run) / run).mapToObj(i -> with(i * run, run, List.of())));
        Stream<Shrinkable<List<T>>> simpler = IntStream.range(0, size)
                .boxed()
                .flatMap(i -> elements.get(i).shrink().map(element -> with(i, 1, List.of(element))));
        return Stream.concat(shorter, simpler);
    }

    @Override
    public ShrinkingDistance distance() {
        return ShrinkingDistance.forCollection(elements);
    }

    private Shrinkable<List<T>> with(int from, int count, List<Shrinkable<T>> replacement) {
        List<Shrinkable<T>> changed = new ArrayList<>(elements);
        changed.subList(from, from + count).clear();
        changed.addAll(from, replacement);
        return new Sequence<>(changed, minSize);
    }
}

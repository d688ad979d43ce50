package dev.arraylike.testkit.engine;

import dev.arraylike.CapacityException;
import dev.arraylike.annotation.Except;
import dev.arraylike.annotation.Specialize;
import dev.arraylike.annotation.Wide;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;

/// The specification, as an `ArrayList` and the plainest code that could be right. It uses none of the library.
@Specialize
@SuppressWarnings("cast") // The casts widen or narrow some of the types.
final class DoubleModel {
    /// The contents. `Double`'s own `equals` and `compareTo` are the specified ones.
    final List<Double> list;

    private final int maxLength;

    DoubleModel(double[] contents, int maxLength) {
        this.list = listOf(contents);
        this.maxLength = maxLength;
    }

    static List<Double> listOf(double[] elements) {
        List<Double> list = new ArrayList<>();
        for (double element : elements) {
            list.add(element);
        }
        return list;
    }

    static double[] arrayOf(List<Double> list) {
        double[] array = new double[list.size()];
        for (int i = 0; i < array.length; i++) {
            array[i] = list.get(i);
        }
        return array;
    }

    int len() {
        return list.size();
    }

    boolean isFull() {
        return len() == maxLength;
    }

    List<Double> range(int from, int to) {
        if (from < 0 || from > to || to > len()) {
            throw new IndexOutOfBoundsException();
        }
        return new ArrayList<>(list.subList(from, to));
    }

    int mismatch(List<Double> other) {
        for (int i = 0; i < Math.max(len(), other.size()); i++) {
            if (i == len() || i == other.size() || !list.get(i).equals(other.get(i))) {
                return i;
            }
        }
        return -1;
    }

    int compareTo(List<Double> other) {
        return Integer.signum(Arrays.compare(arrayOf(list), arrayOf(other)));
    }

    boolean hasAt(int from, List<Double> part) {
        return part.size() <= len() && range(from, from + part.size()).equals(part);
    }

    List<Double> sorted() {
        return list.stream().sorted().toList();
    }

    List<Integer> argSort() {
        return IntStream.range(0, len())
                .boxed()
                .sorted(Comparator.comparing(list::get))
                .toList();
    }

    @Except(boolean.class)
    double min() {
        return list.stream().reduce((a, b) -> (double) Math.min(a, b)).orElseThrow();
    }

    @Except(boolean.class)
    double max() {
        return list.stream().reduce((a, b) -> (double) Math.max(a, b)).orElseThrow();
    }

    /// Adds a term for each pair of elements, in the documented order. For the integral types any order would
    /// do.
    @Except(boolean.class)
    @Wide
    double sum(List<Double> other, BiFunction<@Wide Double, @Wide Double, @Wide Double> term) {
        requireSameLength(other);
        List<@Wide Double> terms = new ArrayList<>();
        for (int i = 0; i < len(); i++) {
            double x = list.get(i);
            double y = other.get(i);
            terms.add(term.apply((@Wide double) x, (@Wide double) y));
        }
        int whole = len() < 32 ? 0 : len() / 8 * 8;
        @Wide double rest = 0;
        for (@Wide double next : terms.subList(whole, len())) {
            rest += next;
        }
        return pairwise(terms.subList(0, whole)) + rest;
    }

    @Except(boolean.class)
    private static @Wide double pairwise(List<@Wide Double> terms) {
        int n = terms.size();
        if (n > 2048) {
            int left = Integer.highestOneBit(n - 1);
            return pairwise(terms.subList(0, left)) + pairwise(terms.subList(left, n));
        }
        @Wide double[] p = new double[32];
        for (int i = 0; i < n; i++) {
            p[i % (n < 256 ? 8 : 32)] += terms.get(i);
        }
        for (int i = 0; i < 8; i++) {
            p[i] = (p[i] + p[i + 16]) + (p[i + 8] + p[i + 24]);
        }
        return ((p[0] + p[1]) + (p[2] + p[3])) + ((p[4] + p[5]) + (p[6] + p[7]));
    }

    void combine(List<Double> other, DoubleBinaryOperator operator) {
        requireSameLength(other);
        for (int i = 0; i < len(); i++) {
            list.set(i, operator.applyAsDouble(list.get(i), other.get(i)));
        }
    }

    void overwrite(int from, List<Double> elements) {
        range(from, from + elements.size());
        splice(from, from + elements.size(), elements);
    }

    void rotateRight(int distance, boolean backwards) {
        range(0, distance);
        Collections.rotate(list, backwards ? -distance : distance);
    }

    /// Returns what was removed.
    List<Double> splice(int from, int to, List<Double> added) {
        List<Double> removed = range(from, to);
        if (len() - removed.size() + added.size() > maxLength) {
            throw new CapacityException("past the limit");
        }
        list.subList(from, to).clear();
        list.addAll(from, added);
        return removed;
    }

    void resize(int len, double value) {
        if (len < 0) {
            throw new IllegalArgumentException();
        }
        splice(Math.min(len, len()), len(), Collections.nCopies(Math.max(0, len - len()), value));
    }

    double swapRemove(int index) {
        double removed = list.set(index, list.get(len() - 1));
        list.removeLast();
        return removed;
    }

    void dedup() {
        for (int i = len() - 1; i > 0; i--) {
            if (list.get(i).equals(list.get(i - 1))) {
                list.remove(i);
            }
        }
    }

    private void requireSameLength(List<Double> other) {
        if (other.size() != len()) {
            throw new IllegalArgumentException();
        }
    }
}

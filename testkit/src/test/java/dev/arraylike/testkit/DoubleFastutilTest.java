package dev.arraylike.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.arraylike.CapacityException;
import dev.arraylike.DoubleArrayLike;
import dev.arraylike.DoubleArrayVec;
import dev.arraylike.DoubleBox;
import dev.arraylike.DoubleVec;
import dev.arraylike.DoubleVecLike;
import dev.arraylike.annotation.Specialize;
import dev.arraylike.fastutil.DoubleFastutil;
import dev.arraylike.testkit.engine.Outcome;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.doubles.DoubleCollection;
import it.unimi.dsi.fastutil.doubles.DoubleComparators;
import it.unimi.dsi.fastutil.doubles.DoubleConsumer;
import it.unimi.dsi.fastutil.doubles.DoubleList;
import it.unimi.dsi.fastutil.doubles.DoubleLists;
import it.unimi.dsi.fastutil.doubles.DoublePredicate;
import it.unimi.dsi.fastutil.doubles.DoubleUnaryOperator;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.function.Predicate;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Size;

/// Differential tests against fastutil's array list. They compare arrays, because its `equals` has other rules for
/// NaN.
@Specialize
@Seeded
class DoubleFastutilTest {
    private interface Edit {
        Object apply(DoubleList list, int index, double value);
    }

    private static final List<Edit> EDITS = List.of(
            (list, _, value) -> list.add(value),
            (list, index, _) -> list.removeDouble(index),
            (list, index, _) -> list.getDouble(index),
            (list, index, value) -> list.set(index, value),
            (list, _, value) -> list.indexOf(value),
            (list, _, value) -> list.lastIndexOf(value),
            (list, _, value) -> list.contains(value),
            (list, _, value) -> list.rem(value),
            (list, index, value) -> list.addAll(index, DoubleArrayList.of(value, value)),
            (list, _, value) -> list.addAll((DoubleCollection) DoubleArrayList.of(value)),
            (list, _, value) -> list.containsAll(DoubleArrayList.of(value)),
            (list, index, _) -> list.subList(0, index).toDoubleArray(),
            (list, _, _) -> list.hashCode(),
            (list, _, _) -> list.toString(),
            (list, _, value) -> list.compareTo(DoubleArrayList.of(value)),
            (list, _, _) -> list.spliterator().estimateSize(),
            (list, index, _) -> list.listIterator(index).previousDouble(),
            change((list, index, _) -> list.removeElements(0, index)),
            change((list, index, value) -> list.add(index, value)),
            change((list, index, value) -> list.addElements(index, new double[] {value, value, value}, 1, 2)),
            change((list, index, value) -> list.setElements(index, new double[] {value})),
            change((list, index, _) -> list.size(index)),
            change((list, _, value) -> list.replaceAll((DoubleUnaryOperator) _ -> value)),
            change((list, _, _) -> list.sort(null)),
            change((list, _, _) -> list.unstableSort(DoubleComparators.OPPOSITE_COMPARATOR)),
            change((list, index, value) -> list.listIterator(index).add(value)),
            (list, index, _) -> {
                double[] part = new double[Math.min(index, list.size())];
                list.getElements(0, part, 0, part.length);
                return part;
            });

    private interface Change {
        void apply(DoubleList list, int index, double value);
    }

    private static Edit change(Change change) {
        return (list, index, value) -> {
            change.apply(list, index, value);
            return list.size();
        };
    }

    @Property
    void containerSeenAsAListBehavesAsFastutilsOwn(
            @ForAll @Size(max = 20) DoubleVec vec, @ForAll @Size(max = 20) DoubleBox values, @ForAll long seed) {
        vec.replaceAll(DoubleFastutilTest::plain);
        Random random = new Random(seed);
        int from = random.nextBoolean() ? 0 : random.nextInt(vec.len() + 1);
        DoubleList before = DoubleArrayList.wrap(vec.slice(0, from).toArray());
        DoubleList expected = DoubleArrayList.wrap(vec.slice(from, vec.len()).toArray());
        DoubleList whole = DoubleFastutil.asList(vec);
        DoubleList actual = from == 0 ? whole : whole.subList(from, vec.len());
        values.each(given -> {
            double value = plain(given);
            Edit edit = EDITS.get(random.nextInt(EDITS.size()));
            int index = random.nextInt(expected.size() + 2);
            Outcome wanted = Outcome.of(() -> edit.apply(expected, index, value));
            Outcome got = Outcome.of(() -> edit.apply(actual, index, value));
            assertThat(wanted.thrown() == null ? got.satisfies(wanted) : got.thrown() != null)
                    .as("edit %d: %s, %s", EDITS.indexOf(edit), got, wanted)
                    .isTrue();
            assertThat(vec.slice(0, from).toArray()).isEqualTo(before.toDoubleArray());
            assertThat(vec.slice(from, vec.len()).toArray()).isEqualTo(expected.toDoubleArray());
        });
    }

    /// fastutil tells NaNs apart by their payloads, so they are replaced.
    private static double plain(double value) {
        return String.valueOf(value).equals("NaN") ? DoubleBox.zeros(1).first() : value;
    }

    /// fastutil's own sublists skip an element after each that they remove, so the model is an `ArrayList`.
    @Property
    @SuppressWarnings("deprecation")
    void bulkRemovalsAreThoseOfAnArrayList(@ForAll @Size(min = 2, max = 9) DoubleBox values, @ForAll long seed) {
        double unwanted = plain(values.first());
        Random random = new Random(seed);
        DoubleBox contents = DoubleBox.fromFn(12, _ -> plain(values.get(random.nextInt(2))));
        DoubleCollection only = DoubleArrayList.of(unwanted);
        DoublePredicate isUnwanted = only::contains;
        List<Predicate<DoubleList>> removals = List.of(
                list -> list.removeAll(only),
                list -> list.removeAll(List.of(unwanted)),
                list -> list.removeIf(isUnwanted),
                list -> list.removeIf((Predicate<Double>) isUnwanted),
                list -> {
                    DoubleList others = new DoubleArrayList(list);
                    others.removeAll(List.of(unwanted));
                    return list.retainAll(others);
                });
        for (Predicate<DoubleList> removal : removals) {
            for (int margin : new int[] {0, 2}) {
                List<Double> expected = new ArrayList<>(contents.asList());
                DoubleList whole = DoubleFastutil.asList(contents.toVec());
                assertThat(removal.test(margin == 0 ? whole : whole.subList(margin, 12 - margin)))
                        .isEqualTo(expected.subList(margin, 12 - margin).removeAll(List.of(unwanted)));
                assertThat((List<Double>) whole).isEqualTo(expected);
            }
        }
    }

    @Example
    void removalsTouchEachElementAFewTimes() {
        int len = 2000;
        long[] accesses = {0};
        DoubleVecLike counting = DoubleFastutil.asVecLike(new DoubleArrayList(new double[len]) {
            @Override
            public double getDouble(int index) {
                accesses[0]++;
                return super.getDouble(index);
            }
        });
        DoublePredicate everyOther = _ -> accesses[0] % 2 == 0;
        assertThat(DoubleFastutil.asList(counting).subList(0, len - 1).removeIf(everyOther))
                .isTrue();
        assertThat(accesses[0]).isBetween(len - 1L, 4L * len);
    }

    @Property
    void searchingAndSortingAgree(@ForAll DoubleArrayLike ours, @ForAll @Size(1) DoubleBox wanted) {
        // fastutil's search tells NaNs apart by their payloads.
        ours.replaceAll(x -> Double.compare(x, wanted.first()) == 0 ? wanted.first() : x);
        DoubleArrayList theirs = DoubleArrayList.wrap(ours.toArray());
        assertThat(ours.indexOf(wanted.first())).isEqualTo(theirs.indexOf(wanted.first()));
        assertThat(ours.lastIndexOf(wanted.first())).isEqualTo(theirs.lastIndexOf(wanted.first()));
        ours.sort();
        theirs.sort(Double::compare);
        assertThat(ours.toArray()).isEqualTo(theirs.toDoubleArray());
    }

    @Property
    void adoptTakesTheArrayAndEmptiesTheList(@ForAll @Size(min = 1) DoubleBox contents) {
        double[] array = contents.toArray();
        DoubleArrayList list = DoubleArrayList.wrap(array);
        DoubleVec vec = DoubleFastutil.adopt(list);
        list.add(contents.last());
        assertThat(list.size()).isOne();
        assertThat(vec.equals(contents)).isTrue();
        assertThat(vec.intoBox().intoArray()).isSameAs(array);
    }

    @Example
    void listAllowsNoMoreThanItsContainer() {
        DoubleBox box = DoubleBox.zeros(1);
        assertThatThrownBy(() -> DoubleFastutil.asList(box).clear()).hasMessageContaining("fixed length");
        assertThatThrownBy(() -> DoubleFastutil.asList(box.asSlice()).set(0, box.first()))
                .hasMessageContaining("read-only");
    }

    @Example
    void refusedChangeIsNotHalfApplied() {
        DoubleArrayVec vec = DoubleArrayVec.withCapacity(3);
        vec.extend(DoubleBox.zeros(2));
        DoubleList list = DoubleFastutil.asList(vec);
        assertThatThrownBy(() -> list.addAll(DoubleBox.zeros(2).asList())).isInstanceOf(CapacityException.class);
        assertThatThrownBy(() -> list.size(9)).isInstanceOf(CapacityException.class);
        DoubleVecLike stuck = DoubleFastutil.asVecLike(DoubleLists.singleton(vec.first()));
        assertThatThrownBy(() -> vec.append(stuck)).isInstanceOf(UnsupportedOperationException.class);
        assertThat(vec.len()).isEqualTo(2);
    }

    @Property
    @SuppressWarnings({"deprecation", "CollectionIncompatibleType"})
    void boxedMethodsAreThoseOfAnArrayList(@ForAll @Size(max = 5) DoubleVec vec, @ForAll @Size(1) DoubleBox other) {
        vec.replaceAll(DoubleFastutilTest::plain);
        vec.extend(vec);
        List<Double> some = List.of(plain(other.first()));
        List<Function<List<Double>, Object>> calls = new ArrayList<>();
        for (Object wanted : Arrays.asList(some.getFirst(), vec.isEmpty() ? null : vec.first(), "text", null)) {
            calls.addAll(List.of(
                    list -> list.contains(wanted),
                    list -> list.indexOf(wanted),
                    list -> list.lastIndexOf(wanted),
                    list -> list.remove(wanted)));
        }
        calls.addAll(List.of(
                list -> list.addAll(0, List.of()),
                list -> list.addAll(0, some),
                list -> list.equals(some),
                list -> list.retainAll(some),
                list -> list.retainAll(some)));
        List<Double> expected = new ArrayList<>(vec.asList());
        List<Double> actual = DoubleFastutil.asList(vec);
        for (Function<List<Double>, Object> call : calls) {
            assertThat(call.apply(actual)).isEqualTo(call.apply(expected));
            assertThat(vec.asList()).isEqualTo(expected);
        }
    }

    @Property
    void eachAdapterShowsWhatIsBehindIt(@ForAll DoubleBox contents) {
        DoubleArrayList list = new DoubleArrayList(contents.len() + 7);
        DoubleConsumer add = list::add;
        DoubleFastutil.asList(contents).forEach(add);
        DoubleVecLike vec = DoubleFastutil.asVecLike(list);
        assertThat(vec.capacity()).isEqualTo(contents.len() + 7);
        assertThat(vec.toString()).isEqualTo(contents.toString());
    }
}

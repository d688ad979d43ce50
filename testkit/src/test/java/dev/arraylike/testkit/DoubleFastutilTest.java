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
import it.unimi.dsi.fastutil.doubles.DoubleList;
import it.unimi.dsi.fastutil.doubles.DoubleLists;
import java.util.List;
import java.util.Random;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Size;

/// Differential tests against fastutil's array list. They compare arrays, because its `equals` has other rules for
/// NaN.
@Specialize(to = {boolean.class, byte.class, short.class, char.class, int.class, long.class, float.class})
@Seeded
class DoubleFastutilTest {
    private interface Edit {
        Object apply(DoubleList list, int index, double value);
    }

    private static final List<Edit> EDITS = List.of(
            (list, _, value) -> list.add(value),
            (list, index, _) -> list.removeDouble(index),
            (list, index, value) -> list.set(index, value),
            (list, _, value) -> list.indexOf(value),
            (list, _, value) -> list.rem(value),
            (list, index, value) -> list.addAll(index, DoubleArrayList.of(value, value)),
            (list, index, _) -> list.subList(0, index).toDoubleArray(),
            (list, index, _) -> {
                list.removeElements(0, index);
                return list.size();
            },
            (list, index, value) -> {
                list.add(index, value);
                return list.size();
            });

    @Property
    void containerSeenAsAListBehavesAsFastutilsOwn(
            @ForAll @Size(max = 20) DoubleVec vec, @ForAll @Size(max = 20) DoubleBox values, @ForAll long seed) {
        DoubleList expected = DoubleArrayList.wrap(vec.toArray());
        DoubleList actual = DoubleFastutil.asList(vec);
        Random random = new Random(seed);
        values.each(value -> {
            Edit edit = EDITS.get(random.nextInt(EDITS.size()));
            int index = random.nextInt(vec.len() + 2);
            Outcome wanted = Outcome.of(() -> edit.apply(expected, index, value));
            Outcome got = Outcome.of(() -> edit.apply(actual, index, value));
            assertThat(wanted.thrown() == null ? got.satisfies(wanted) : got.thrown() != null)
                    .as("%s, %s", got, wanted)
                    .isTrue();
            assertThat(vec.toArray()).isEqualTo(expected.toDoubleArray());
        });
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
}

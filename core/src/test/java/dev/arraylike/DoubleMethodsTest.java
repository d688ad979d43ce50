package dev.arraylike;

import static dev.arraylike.Allocations.bytesAllocatedBy;
import static dev.arraylike.DoubleSamples.arrayOf;
import static dev.arraylike.DoubleSamples.assertHolds;
import static dev.arraylike.DoubleSamples.value;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.arraylike.annotation.Except;
import dev.arraylike.annotation.Specialize;
import dev.arraylike.function.DoubleBiPredicate;
import dev.arraylike.function.DoubleComparator;
import dev.arraylike.kernel.memory.DoubleMemory;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.DoublePredicate;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.StreamSupport;
import org.junit.jupiter.api.Test;

/// The methods that the classes have and the interfaces do not, each against a plain model.
@Specialize
class DoubleMethodsTest extends LeakChecked {
    private static final DoublePredicate POSITIVE = x -> Double.compare(x, value(0)) > 0;
    private static final DoubleBiPredicate ASCENDING = (a, b) -> Double.compare(a, b) <= 0;
    private static final DoubleComparator DOWN = (a, b) -> Double.compare(b, a);

    private final Random random = new Random(3);

    private static void forEachSlice(BiConsumer<List<Double>, DoubleMutSlice> test) {
        for (double[] x : DoubleSamples.awkwardArrays()) {
            DoubleSamples.slices(x)
                    .forEach(slice -> test.accept(DoubleSlice.wrap(x).asList(), slice));
        }
    }

    private static void forEachVec(BiConsumer<List<Double>, DoubleGrowable> test) {
        for (double[] x : DoubleSamples.awkwardArrays()) {
            DoubleArrayVec bounded = DoubleArrayVec.withCapacity(x.length);
            bounded.extend(DoubleSlice.wrap(x));
            try (DoubleOffHeapVec offHeap = DoubleOffHeapVec.of(x)) {
                List.of(DoubleVec.of(x), bounded, offHeap)
                        .forEach(vec -> test.accept(DoubleSlice.wrap(x).asList(), vec));
            }
        }
    }

    private static List<List<Double>> lists(Iterable<DoubleSlice> pieces) {
        return StreamSupport.stream(pieces.spliterator(), false)
                .map(DoubleSlice::asList)
                .toList();
    }

    @Test
    void piecesCoverTheElements() {
        forEachSlice((list, slice) -> {
            int n = list.size();
            List<List<Double>> fromTheEnd = new ArrayList<>();
            for (int to = n; to > 0; to -= 3) {
                fromTheEnd.add(list.subList(Math.max(0, to - 3), to));
            }
            assertThat(lists(slice.rchunks(3))).isEqualTo(fromTheEnd);
            assertThat(lists(slice.rchunks(Long.MAX_VALUE))).isEqualTo(n == 0 ? List.of() : List.of(list));
            if (n % 3 == 0) {
                assertThat(lists(slice.chunksExact(3))).isEqualTo(fromTheEnd.reversed());
            } else {
                assertThatThrownBy(() -> slice.chunksExact(3)).hasMessageContaining(n % 3 + " are left over");
            }
            List<List<Double>> runs = new ArrayList<>();
            for (int i = 0; i < n; i++) {
                if (i == 0 || !ASCENDING.test(list.get(i - 1), list.get(i))) {
                    runs.add(new ArrayList<>());
                }
                runs.getLast().add(list.get(i));
            }
            assertThat(lists(slice.chunkBy(ASCENDING))).isEqualTo(runs);
        });
        assertThatThrownBy(() -> DoubleBox.of().rchunks(0)).hasMessageContaining("at least 1");
        assertThatThrownBy(() -> DoubleBox.of().chunksExact(0)).hasMessageContaining("at least 1");
    }

    @Test
    void queriesMatchStreams() {
        forEachSlice((list, slice) -> {
            List<Boolean> passes = list.stream().map(POSITIVE::test).toList();
            assertThat(slice.position(POSITIVE)).isEqualTo(passes.indexOf(true));
            assertThat(slice.any(POSITIVE)).isEqualTo(passes.contains(true));
            assertThat(slice.all(POSITIVE)).isEqualTo(!passes.contains(false));
            assertThat(slice.countIf(POSITIVE)).isEqualTo(Collections.frequency(passes, true));
            List<Double> down = list.stream().sorted(Comparator.reverseOrder()).toList();
            assertThat(slice.isSorted(DOWN)).isEqualTo(list.equals(down));
            slice.sort(DOWN);
            assertThat(slice.isSorted(DOWN)).isTrue();
            assertThat(slice.binarySearch(value(1), DOWN))
                    .isEqualTo(Collections.binarySearch(down, value(1), Comparator.reverseOrder()));
        });
    }

    @Test
    void ownersArcsAndCowsAnswerAsTheirSlicesDo() {
        DoubleSlice slice = DoubleSlice.wrap(arrayOf(4, 1, 0, 0));
        Function<Object, List<Object>> answers = holder -> holder instanceof DoubleContainer c
                ? List.of(
                        lists(c.chunks(3)),
                        lists(c.windows(3)),
                        lists(c.chunksExact(2)),
                        lists(c.rchunks(3)),
                        lists(c.chunkBy(ASCENDING)),
                        c.position(POSITIVE.negate()),
                        c.positionLong(POSITIVE.negate()),
                        c.any(POSITIVE),
                        c.all(POSITIVE),
                        c.countIf(POSITIVE),
                        c.binarySearch(value(0), DOWN),
                        c.binarySearchLong(value(0), DOWN),
                        c.isSorted(DOWN))
                : List.of(
                        lists(slice.chunks(3)),
                        lists(slice.windows(3)),
                        lists(slice.chunksExact(2)),
                        lists(slice.rchunks(3)),
                        lists(slice.chunkBy(ASCENDING)),
                        2,
                        2L,
                        true,
                        false,
                        2L,
                        2,
                        2L,
                        true);
        DoubleSamples.forEachOwner(
                owner -> assertThat(answers.apply(owner)).isEqualTo(answers.apply(slice)), 4, 1, 0, 0);
        DoubleBox rising = DoubleBox.of(arrayOf(0, 1));
        assertThat(List.of(DoubleBox.of().any(POSITIVE), DoubleBox.of().all(POSITIVE), rising.isSorted(DOWN)))
                .containsExactly(false, true, false);
        assertThat(answers.apply(DoubleArc.copyOf(slice))).isEqualTo(answers.apply(slice));
        assertThat(answers.apply(DoubleCow.borrowed(slice))).isEqualTo(answers.apply(slice));
    }

    @Test
    void callbackThatEndsTheBorrowIsNoticedEvenOnItsLastCall() {
        List<Consumer<DoubleVec>> calls = List.of(
                vec -> vec.any(vec::tryPush),
                vec -> vec.all(x -> !vec.tryPush(x)),
                vec -> vec.countIf(vec::tryPush),
                vec -> vec.isSorted((a, _) -> vec.tryPush(a) ? 1 : 0),
                vec -> vec.binarySearch(value(1), (a, _) -> vec.tryPush(a) ? 0 : 1),
                vec -> vec.chunkBy((a, _) -> vec.tryPush(a)).iterator().next(),
                vec -> vec.partitionPoint(x -> vec.len() == 2 && vec.tryPush(x)),
                vec -> vec.chunks(2).forEach(chunk -> vec.push(chunk.first())),
                vec -> vec.asMutSlice().chunksMut(2).forEach(chunk -> vec.push(chunk.first())),
                vec -> vec.dedupBy((a, _) -> vec.tryPush(a)),
                vec -> vec.extractIf(vec::tryPush));
        for (Consumer<DoubleVec> call : calls) {
            DoubleVec vec = DoubleVec.of(arrayOf(1, 1));
            assertThatThrownBy(() -> call.accept(vec)).isInstanceOf(StaleBorrowException.class);
            assertHolds(vec, 1, 1, 1);
        }
    }

    @Test
    void permuteAppliesAnArgSort() {
        forEachSlice((list, slice) -> {
            slice.permute(IntSamples.stored(random, slice.argSort().intoArray()));
            assertThat(slice.asList()).isEqualTo(list.stream().sorted().toList());
        });
        DoubleSamples.forEachOwner(
                owner -> {
                    assertThatThrownBy(() -> owner.permute(IntBox.of(1, 0, 1)))
                            .hasMessageContaining("1 at position 2 has occurred");
                    assertThatThrownBy(() -> owner.permute(IntBox.of(1, 0, 3)))
                            .hasMessageContaining("3 at position 2 is out");
                    assertThatThrownBy(() -> owner.permute(IntBox.of(1, 0, -1))).hasMessageContaining("no permutation");
                    assertThatThrownBy(() -> owner.permute(IntBox.of(1, 0))).hasMessageContaining("3 and 2");
                    owner.permute(IntBox.of(2, 0, 1));
                    assertHolds(owner, 3, 1, 2);
                },
                1,
                2,
                3);
    }

    @Except(boolean.class)
    @Test
    void additionsWrapAndGoFromLeftToRight() {
        forEachSlice((_, slice) -> {
            double[] expected = slice.toArray();
            for (int i = 1; i < expected.length; i++) {
                expected[i] += expected[i - 1];
            }
            slice.prefixSum();
            for (int i = 0; i < expected.length; i += 2) {
                slice.addAt(i, expected[i]);
                slice.addAt((long) i, value(1));
                expected[i] += expected[i];
                expected[i] += value(1);
            }
            assertThat(slice.toArray()).isEqualTo(expected);
        });
        DoubleSamples.forEachOwner(
                owner -> {
                    owner.addAt(0, value(4));
                    owner.addAt(1L, value(1));
                    owner.prefixSum();
                    assertThatThrownBy(() -> owner.addAt(2, value(1))).isInstanceOf(IndexOutOfBoundsException.class);
                    assertHolds(owner, 5, 8);
                },
                1,
                2);
    }

    @Test
    void extractIfAndDedupByKeepTheOrder() {
        forEachVec((list, vec) -> {
            DoubleSlice borrow = vec.asSlice();
            assertThat(vec.extractIf(POSITIVE).asList())
                    .isEqualTo(list.stream().filter(POSITIVE::test).toList());
            assertThat(vec.asList())
                    .isEqualTo(list.stream().filter(x -> !POSITIVE.test(x)).toList());
            assertThat(borrow.isStale()).isTrue();
        });
        forEachVec((list, vec) -> {
            List<Double> records = new ArrayList<>();
            list.stream()
                    .filter(x -> records.isEmpty() || !ASCENDING.test(records.getLast(), x))
                    .forEach(records::add);
            vec.dedupBy(ASCENDING);
            assertThat(vec.asList()).isEqualTo(records);
        });
    }

    @Test
    void extractIfLosesNothingWhenItsTestThrows() {
        DoubleSamples.forEachGrowable(
                vec -> {
                    int[] calls = {0};
                    assertThatThrownBy(() -> vec.extractIf(_ -> 1 / (2 - calls[0]++) >= 0))
                            .isInstanceOf(ArithmeticException.class);
                    assertHolds(vec, 1, 2, 3);
                },
                1,
                2,
                3);
    }

    @Test
    void concatAndRepeatTakeAnyView() {
        for (DoubleArrayLike source : DoubleSamples.storages(arrayOf(1, 2, 3))) {
            for (int times = 0; times < 7; times++) {
                List<Double> expected = Collections.nCopies(times, source.asList()).stream()
                        .flatMap(List::stream)
                        .toList();
                DoubleArrayView[] sources = Collections.nCopies(times, source).toArray(DoubleArrayView[]::new);
                try (DoubleOffHeapVec repeated = DoubleOffHeapVec.repeat(source, times);
                        DoubleOffHeapVec joined = DoubleOffHeapVec.concat(sources)) {
                    assertThat(List.of(repeated, joined, DoubleVec.repeat(source, times), DoubleVec.concat(sources)))
                            .allMatch(vec -> vec.asList().equals(expected) && vec.capacity() == expected.size());
                }
            }
            assertThatThrownBy(() -> DoubleVec.repeat(source, -1)).hasMessageContaining("times must not");
            assertThatThrownBy(() -> DoubleVec.repeat(source, 1 << 30)).isInstanceOf(CapacityException.class);
            assertThatThrownBy(() -> DoubleOffHeapVec.repeat(source, 1L << 62)).isInstanceOf(CapacityException.class);
        }
    }

    @Test
    void removingAFewClosesEachGap() {
        forEachVec((list, vec) -> {
            int[] calls = {0};
            vec.extractIf(_ -> calls[0]++ % 70 == 5);
            assertThat(vec.asList())
                    .isEqualTo(IntStream.range(0, list.size())
                            .filter(i -> i % 70 != 5)
                            .mapToObj(list::get)
                            .toList());
        });
    }

    @Test
    void swapsTakeEitherKindOfIndex() {
        DoubleSamples.forEachGrowable(
                vec -> {
                    DoubleMutSlice inner = vec.mutSlice(1, 4);
                    inner.swap(0, 2);
                    inner.swap(1L, 2L);
                    assertThatThrownBy(() -> inner.swap(0, 3)).hasMessage("Index 3 out of bounds for length 3");
                    assertThatThrownBy(() -> inner.swap(-1, 0)).hasMessage("Index -1 out of bounds for length 3");
                    assertHolds(vec, 1, 4, 2, 3, 5);
                    assertThat(List.of(vec.swapRemove(1L), vec.swapRemove(0))).containsExactly(value(4), value(1));
                    assertHolds(vec, 3, 5, 2);
                    assertThatThrownBy(() -> inner.swap(0, 1)).isInstanceOf(StaleBorrowException.class);
                },
                1,
                2,
                3,
                4,
                5);
    }

    @Test
    void piecesWiderThanAnIntAreCutToTheSlice() {
        forEachSlice((list, slice) -> {
            List<List<Double>> whole = list.isEmpty() ? List.of() : List.of(list);
            assertThat(lists(slice.chunks(1L << 32))).isEqualTo(whole);
            assertThat(lists(slice.chunks(Integer.MAX_VALUE))).isEqualTo(whole);
            assertThat(lists(slice.rchunks(Integer.MAX_VALUE))).isEqualTo(whole);
            assertThat(lists(slice.windows(1L << 32))).isEmpty();
            assertThat(slice.chunksMut(1L << 32))
                    .extracting(DoubleSlice::asList)
                    .isEqualTo(whole);
        });
    }

    @Test
    void popsAndPushesNeverReviveABorrow() {
        DoubleVec vec = DoubleVec.of(arrayOf(1, 2));
        DoubleSlice borrow = vec.asSlice();
        vec.pop();
        for (int pushes = 0; pushes < 6; pushes++) {
            assertThat(borrow.isStale()).isTrue();
            vec.push(value(1));
        }
    }

    @Test
    void claimLengthensAsPushesWould() {
        DoubleVec vec = DoubleVec.adopt(arrayOf(1, 2, 3, 4), 1);
        DoubleSlice borrow = vec.asSlice();
        assertThat(vec.claim(3)).isOne();
        assertThat(vec.capacity()).isEqualTo(4);
        assertThat(borrow.isStale()).isTrue();
        assertThat(vec.claim(1)).isEqualTo(4);
        assertThat(vec.capacity()).isGreaterThan(4);
        assertThat(vec.claim(49)).isEqualTo(5);
        assertThat(vec.capacity()).isGreaterThanOrEqualTo(vec.len()).isEqualTo(54);
        DoubleArrayVec moved = DoubleArrayVec.withCapacity(2);
        moved.move();
        assertThatThrownBy(() -> moved.claim(1)).isInstanceOf(UseAfterMoveException.class);
    }

    @Test
    void reversedComparatorSortsDownwards() {
        DoubleBox box = DoubleBox.of(arrayOf(1, 0, 1));
        box.sort(DOWN.reversed());
        assertHolds(box, 0, 1, 1);
    }

    @Test
    void cowThatGaveUpItsElementsLendsNothing() {
        DoubleCow cow = DoubleCow.borrowed(DoubleSlice.wrap(arrayOf(1)));
        cow.intoOwned();
        assertThatThrownBy(cow::asSlice).isInstanceOf(UseAfterMoveException.class);
    }

    @Test
    void permuteGoesThroughACopyOfAnySize() {
        double[] x = DoubleSamples.random(random, 33_000);
        for (DoubleMutSlice slice : DoubleSamples.slices(x)) {
            slice.permute(IntBox.fromFn(x.length, i -> x.length - 1 - i));
            slice.reverse();
            assertThat(slice.equals(DoubleSlice.wrap(x))).isTrue();
        }
    }

    @Test
    void permuteReadsAnOrderThatItOverwrites() {
        for (int shift : new int[] {-2000, 0, 1000}) {
            MemorySegment memory = Arena.ofAuto().allocate(1 << 17, 8);
            int start = (int) (80_000 / DoubleMemory.BYTES);
            IntMutSlice order = IntMutSlice.wrap(memory).mutSlice(20_000 + shift, 25_000 + shift);
            order.setAll(i -> 4999 - i);
            DoubleMutSlice slice = DoubleMutSlice.wrap(memory).mutSlice(start, start + 5000);
            List<Double> expected = slice.detach().asList().reversed();
            slice.permute(order);
            assertThat(slice.asList()).isEqualTo(expected);
        }
    }

    @Test
    void permuteOfALongOffHeapSliceStaysOffTheHeap() {
        IntBox order = IntBox.fromFn(250_000, i -> i);
        try (DoubleOffHeapBox box = DoubleOffHeapBox.zeros(order.len())) {
            box.permute(order); // Loads the classes.
            assertThat(bytesAllocatedBy(() -> box.permute(order))).isLessThan(200_000);
        }
    }
}

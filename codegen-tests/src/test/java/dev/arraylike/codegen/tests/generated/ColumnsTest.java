package dev.arraylike.codegen.tests.generated;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.arraylike.CapacityException;
import dev.arraylike.IntBox;
import dev.arraylike.LongMutSlice;
import dev.arraylike.ObjectBox;
import dev.arraylike.ObjectMutSlice;
import dev.arraylike.ObjectVec;
import dev.arraylike.ObjectVecLike;
import dev.arraylike.OffHeap;
import dev.arraylike.StaleBorrowException;
import dev.arraylike.UseAfterMoveException;
import dev.arraylike.annotation.Columns;
import dev.arraylike.testkit.Seeded;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Size;

@Seeded
class ColumnsTest {
    @Columns(offHeap = true)
    record Every(boolean z, byte b, short s, char c, int i, long l, float f, double d) {
        static Every of(int n) {
            return new Every(n % 2 == 0, (byte) n, (short) (n % 5), (char) n, n, -n, n / 3f, n / 7d);
        }
    }

    @Columns
    record Account(String owner, long balance, List<? extends Number> history) {
        Account {
            if (balance < 0) {
                throw new IllegalArgumentException("overdrawn");
            }
            owner = owner.strip();
        }

        @Override
        public List<? extends Number> history() {
            return Objects.requireNonNull(history, "history");
        }
    }

    private static final Account ANN = new Account("Ann", 5, List.of());

    @Property
    void rowsStayTogetherThroughRandomChanges(@ForAll @Size(max = 60) IntBox choices) {
        List<Every> model = new ArrayList<>();
        EveryVec heap = new EveryVec();
        try (EveryOffHeapVec offHeap = EveryOffHeapVec.withCapacity(1)) {
            choices.each(n -> {
                Every row = Every.of(n);
                int at = Math.floorMod(n / 8, Math.max(1, model.size()));
                switch (model.isEmpty() ? 0 : Math.floorMod(n, 8)) {
                    case 1 -> apply(() -> model.set(at, row), v -> v.set(at, row), heap, offHeap);
                    case 2 -> apply(() -> model.add(at, row), v -> v.insert(at, row), heap, offHeap);
                    case 3 ->
                        apply(
                                () -> model.removeIf(e -> e.s() == row.s()),
                                v -> v.retain(e -> e.s() != row.s()),
                                heap,
                                offHeap);
                    case 4 -> {
                        model.sort(Comparator.comparingInt(Every::s));
                        heap.sortByS();
                        offHeap.sortByS();
                    }
                    default -> apply(() -> model.add(row), v -> v.push(row), heap, offHeap);
                }
                assertThat(heap.asList()).isEqualTo(model);
                assertThat(heap.equals(offHeap) && offHeap.equals(ObjectVec.copyOf(heap)))
                        .isTrue();
                assertThat(offHeap.iColumn().sum())
                        .isEqualTo(model.stream().mapToLong(Every::i).sum());
            });
        }
        assertThat(OffHeap.liveBytes()).isZero();
    }

    private static void apply(
            Runnable onModel, Consumer<ObjectVecLike<Every>> change, EveryVec heap, EveryOffHeapVec offHeap) {
        onModel.run();
        change.accept(heap);
        change.accept(offHeap);
    }

    @Example
    void columnSlicesAreRealBorrows() {
        AccountVec accounts = new AccountVec();
        accounts.push(ANN);
        LongMutSlice balances = accounts.balanceColumn();
        balances.scale(2);
        accounts.sortByOwner(Comparator.naturalOrder());
        assertThat(accounts.getBalance(0)).isEqualTo(10).isEqualTo(balances.first());
        accounts.reserve(100);
        assertThatThrownBy(balances::first)
                .isInstanceOf(StaleBorrowException.class)
                .hasMessageContaining("changed length");

        ObjectMutSlice<String> owners = accounts.ownerColumn();
        assertThat(accounts.move().getOwner(0)).isEqualTo("Ann");
        assertThat(owners.isStale()).isTrue();
        assertThatThrownBy(accounts::len).isInstanceOf(UseAfterMoveException.class);
    }

    @Example
    void failedChangeTouchesNoColumn() {
        AccountVec accounts = AccountVec.withCapacity(1);
        accounts.push(ANN);
        ObjectMutSlice<String> owners = accounts.ownerColumn();
        Account unreadable = new Account("Bob", 1, null);
        List<Runnable> failing = List.of(
                () -> accounts.push("Bob", -1, List.of()),
                () -> accounts.push(unreadable),
                () -> accounts.set(0, unreadable),
                () -> accounts.extend(ObjectBox.of(ANN, unreadable)),
                () -> accounts.setBalance(0, -1),
                () -> accounts.reserve(Integer.MAX_VALUE),
                () -> accounts.retain(_ -> unreadable.history().isEmpty()));
        for (Runnable change : failing) {
            assertThatThrownBy(change::run).isInstanceOf(RuntimeException.class);
            assertThat(accounts.asList()).containsExactly(ANN);
            assertThat(owners.isStale()).isFalse();
        }
    }

    @Example
    void constructorIsNeverBypassedUnnoticed() {
        AccountVec accounts = new AccountVec();
        accounts.push(ANN);
        accounts.setOwner(0, " Bea ");
        assertThat(accounts.getOwner(0)).isEqualTo("Bea");
        accounts.balanceColumn().set(0, -1);
        assertThatThrownBy(() -> accounts.get(0)).hasMessage("overdrawn");
    }

    @Example
    void streamsAndIteratorsEndEvenIfTheLengthIsBackToWhatItWas() {
        EveryVec rows = new EveryVec();
        rows.push(Every.of(1));
        Stream<Every> stream = rows.stream();
        Iterator<Every> iterator = rows.iterator();
        rows.push(rows.pop());
        assertThatThrownBy(stream::toList).isInstanceOf(StaleBorrowException.class);
        assertThatThrownBy(iterator::next).isInstanceOf(StaleBorrowException.class);
    }

    @Example
    void capacityFollowsReserveAndShrinkToFit() {
        EveryVec rows = new EveryVec();
        rows.push(Every.of(1));
        assertThatThrownBy(() -> rows.reserve(Long.MAX_VALUE)).isInstanceOf(CapacityException.class);
        rows.reserve(1000);
        assertThat(rows.capacity()).isEqualTo(1001);
        rows.shrinkToFit();
        assertThat(rows.capacity()).isOne();
        assertThat(rows.asList()).containsExactly(Every.of(1));
    }
}

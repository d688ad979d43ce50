package dev.arraylike.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.arraylike.DoubleSlice;
import dev.arraylike.DoubleVecLike;
import dev.arraylike.ObjectArrayView;
import dev.arraylike.ObjectBox;
import dev.arraylike.ObjectVecLike;
import dev.arraylike.annotation.Columns;
import dev.arraylike.testkit.engine.Closer;
import java.util.function.Predicate;
import net.jqwik.api.Group;
import net.jqwik.api.lifecycle.AfterTry;

/// The containers that `@Columns` generates, under the contracts. The second column shows a row that has come apart.
@SuppressWarnings("ClassCanBeStatic") // jqwik's groups are inner classes.
class ColumnsContractTest {
    private final Closer closer = new Closer();

    @Columns(offHeap = true)
    record Cell(double value, int hash) {
        static Cell of(double value) {
            return new Cell(value, Double.hashCode(value));
        }
    }

    @AfterTry
    void closeRows() {
        closer.close();
    }

    private static DoubleVecLike filled(ObjectVecLike<Cell> rows, double[] contents) {
        DoubleVecLike vec = new Unboxing(new Values(rows));
        vec.extend(DoubleSlice.wrap(contents));
        return vec;
    }

    @Group
    class Heap implements DoubleVecLikeContract {
        @Override
        public DoubleVecLike create(double[] contents) {
            return filled(new CellVec(), contents);
        }
    }

    @Group
    class OffHeap implements DoubleVecLikeContract {
        @Override
        public DoubleVecLike create(double[] contents) {
            return filled(closer.add(new CellOffHeapVec()), contents);
        }
    }

    private record Values(ObjectVecLike<Cell> rows) implements ObjectVecLike<Double> {
        private static Double valueOf(Cell cell) {
            assertThat(cell).isEqualTo(Cell.of(cell.value()));
            return cell.value();
        }

        @Override
        public int len() {
            return rows.len();
        }

        @Override
        public long capacity() {
            return rows.capacity();
        }

        @Override
        public Double get(int i) {
            return valueOf(rows.get(i));
        }

        @Override
        public void set(int i, Double x) {
            rows.set(i, Cell.of(x));
        }

        @Override
        public void swap(int i, int j) {
            rows.swap(i, j);
        }

        @Override
        public void push(Double x) {
            rows.push(Cell.of(x));
        }

        @Override
        public Double pop() {
            return valueOf(rows.pop());
        }

        @Override
        public Double swapRemove(int i) {
            return valueOf(rows.swapRemove(i));
        }

        @Override
        public void truncate(int len) {
            rows.truncate(len);
        }

        @Override
        public void retain(Predicate<? super Double> keep) {
            rows.retain(cell -> keep.test(valueOf(cell)));
        }

        @Override
        public void splice(int from, int to, ObjectArrayView<? extends Double> source) {
            rows.splice(from, to, ObjectBox.fromFn(source.len(), i -> Cell.of(source.get(i))));
        }

        @Override
        public boolean equals(Object other) {
            return other instanceof ObjectArrayView<?> view && contentEquals(view);
        }

        @Override
        public int hashCode() {
            return contentHashCode();
        }

        @Override
        public String toString() {
            return contentToString();
        }
    }
}

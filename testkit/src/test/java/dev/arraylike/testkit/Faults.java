package dev.arraylike.testkit;

import dev.arraylike.DoubleArrayView;
import dev.arraylike.DoubleSlice;
import dev.arraylike.DoubleVec;
import dev.arraylike.DoubleVecLike;
import dev.arraylike.function.DoubleComparator;
import java.util.Arrays;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;

/// Containers with one deliberate fault each, and the text that the report of each has to contain.
enum Faults {
    INSERT_OFF_BY_ONE("insert(", x -> new Spoiled(x) {
        @Override
        public void insert(int index, double value) {
            super.insert(index > 0 && index < len ? index + 1 : index, value);
        }
    }),
    LOST_OFFSET("", x -> new Spoiled(x) {
        @Override
        public double[] toArray() {
            return len < array.length ? Arrays.copyOfRange(array, 1, len + 1) : array.clone();
        }
    }),
    VISIBLE_SPARE_CAPACITY("IndexOutOfBoundsException", x -> new Spoiled(x) {
        @Override
        public double get(int index) {
            return array[index];
        }
    }),
    LOST_NEGATIVE_ZERO("-0.0", x -> new Spoiled(x) {
        @Override
        public void set(int index, double value) {
            super.set(index, value + 0.0);
        }
    }),
    HALF_APPLIED_EXTEND("extend(", x -> new Spoiled(x) {
        @Override
        public void extend(DoubleArrayView source) {
            source.toBox().each(this::push);
        }
    }),
    SILENT_TRUNCATION("CapacityException", x -> new Spoiled(x) {
        @Override
        public void push(double value) {
            resize(Math.min(len + 1, array.length), value);
        }
    }),
    PRIMITIVE_EQUALITY("indexOf(", x -> new Spoiled(x) {
        @Override
        public int indexOf(double value) {
            return IntStream.range(0, len)
                    .filter(i -> array[i] == value)
                    .findFirst()
                    .orElse(-1);
        }
    }),
    OVERLAP_COPIED_FORWARDS("copyWithin(", x -> new Spoiled(x) {
        @Override
        public void copyWithin(int from, int to, int dest) {
            Objects.checkFromToIndex(from, to, len);
            Objects.checkFromIndexSize(dest, to - from, len);
            for (int k = 0; k < to - from; k++) {
                array[dest + k] = array[from + k];
            }
        }

        @Override
        public void splice(int from, int to, DoubleArrayView source) {
            DoubleMinimalVec sound = new DoubleMinimalVec(toArray(), array.length);
            sound.splice(from, to, source);
            len = sound.len;
            System.arraycopy(sound.array, 0, array, 0, len);
        }
    }),
    UNSTABLE_SORT("sort(by", x -> new Spoiled(x) {
        @Override
        public void sort(DoubleComparator order) {
            reverse();
            super.sort(order);
        }
    }),
    ARRAY_NOT_COPIED("toArray()", x -> new Spoiled(x) {
        @Override
        public DoubleVec toVec() {
            return DoubleVec.adopt(array, len);
        }
    }),
    SLICE_NEVER_STALE("must go stale", x -> new Spoiled(x) {
        @Override
        public DoubleSlice asSlice() {
            return DoubleSlice.wrap(array, 0, len);
        }
    }),
    SWAP_REMOVE_KEEPS_ORDER("swapRemove(", x -> new Spoiled(x) {
        @Override
        public double swapRemove(int index) {
            return removeAt(index);
        }
    }),
    WRONG_EXCEPTION("NoSuchElementException", x -> new Spoiled(x) {
        @Override
        public double pop() {
            return removeAt(len - 1);
        }
    }),
    SUM_IN_ANOTHER_ORDER("sum()", x -> new Spoiled(x) {
        @Override
        public double sum() {
            return stream().reduce(0, Double::sum);
        }
    });

    static final int CAPACITY = 40;

    final String reported;

    @SuppressWarnings("ImmutableEnumChecker") // The lambdas have no state.
    final Function<double[], DoubleVecLike> create;

    Faults(String reported, Function<double[], DoubleVecLike> create) {
        this.reported = reported;
        this.create = create;
    }

    private static class Spoiled extends DoubleMinimalVec {
        Spoiled(double[] contents) {
            super(contents, CAPACITY);
        }
    }
}

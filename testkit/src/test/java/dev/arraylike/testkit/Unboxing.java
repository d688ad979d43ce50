package dev.arraylike.testkit;

import dev.arraylike.DoubleArrayView;
import dev.arraylike.DoubleVec;
import dev.arraylike.DoubleVecLike;
import dev.arraylike.IntBox;
import dev.arraylike.ObjectArrayLike;
import dev.arraylike.ObjectArrayView;
import dev.arraylike.ObjectBox;
import dev.arraylike.ObjectVecLike;
import dev.arraylike.function.DoubleComparator;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.function.DoublePredicate;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;

/// Passes each operation to a container of `Double` objects, so that the contracts can check the `Object…` family.
final class Unboxing implements DoubleVecLike {
    private static final Comparator<Double> NATURAL = Comparator.naturalOrder();

    private final ObjectArrayView<Double> o;

    Unboxing(ObjectArrayView<Double> objects) {
        o = objects;
    }

    static ObjectArrayView<Double> boxed(DoubleArrayView view) {
        return view instanceof Unboxing adapter ? adapter.o : ObjectBox.fromFn(view.len(), view::get);
    }

    private static DoubleVec unboxed(ObjectArrayView<Double> objects) {
        return DoubleVec.fromFn(objects.len(), objects::get);
    }

    private ObjectArrayLike<Double> like() {
        return (ObjectArrayLike<Double>) o;
    }

    private ObjectVecLike<Double> vec() {
        return (ObjectVecLike<Double>) o;
    }

    @Override
    public int len() {
        return o.len();
    }

    @Override
    public long capacity() {
        return o instanceof ObjectVecLike<?> vec ? vec.capacity() : len();
    }

    @Override
    public double get(int i) {
        return o.get(i);
    }

    @Override
    public void set(int i, double x) {
        like().set(i, x);
    }

    @Override
    public double first() {
        return o.first();
    }

    @Override
    public double last() {
        return o.last();
    }

    @Override
    public boolean contains(double x) {
        return o.contains(x);
    }

    @Override
    public int indexOf(double x) {
        return o.indexOf(x);
    }

    @Override
    public int lastIndexOf(double x) {
        return o.lastIndexOf(x);
    }

    @Override
    public long count(double x) {
        return o.count(x);
    }

    @Override
    public int binarySearch(double x) {
        return o.binarySearch(x, NATURAL);
    }

    @Override
    public int partitionPoint(DoublePredicate p) {
        return o.partitionPoint(p::test);
    }

    @Override
    public boolean isSorted() {
        return o.isSorted(NATURAL);
    }

    @Override
    public boolean startsWith(DoubleArrayView v) {
        return o.startsWith(boxed(v));
    }

    @Override
    public boolean endsWith(DoubleArrayView v) {
        return o.endsWith(boxed(v));
    }

    @Override
    public int mismatch(DoubleArrayView v) {
        return o.mismatch(boxed(v));
    }

    @Override
    public boolean contentEquals(DoubleArrayView v) {
        return o.equals(boxed(v));
    }

    @Override
    public int contentHashCode() {
        return o.hashCode();
    }

    @Override
    public String contentToString() {
        return o.toString();
    }

    @Override
    public int compareTo(DoubleArrayView v) {
        return o.compareTo(boxed(v), NATURAL);
    }

    @Override
    public IntBox argSort() {
        return o.argSort(NATURAL);
    }

    @Override
    public void each(DoubleConsumer c) {
        o.each(c::accept);
    }

    @Override
    public DoubleStream stream() {
        return o.stream().mapToDouble(x -> x);
    }

    @Override
    public List<Double> asList() {
        return o.asList();
    }

    @Override
    public DoubleVec toVec() {
        return unboxed(o.toVec());
    }

    @Override
    public void swap(int i, int j) {
        like().swap(i, j);
    }

    @Override
    public void fill(double x) {
        like().fill(x);
    }

    @Override
    public void setAll(IntToDoubleFunction f) {
        like().setAll(f::applyAsDouble);
    }

    @Override
    public void replaceAll(DoubleUnaryOperator f) {
        like().replaceAll(f::applyAsDouble);
    }

    @Override
    public void reverse() {
        like().reverse();
    }

    @Override
    public void rotateLeft(int n) {
        like().rotateLeft(n);
    }

    @Override
    public void rotateRight(int n) {
        like().rotateRight(n);
    }

    @Override
    public void copyFrom(DoubleArrayView v) {
        like().copyFrom(boxed(v));
    }

    @Override
    public void copyWithin(int from, int to, int dest) {
        like().copyWithin(from, to, dest);
    }

    @Override
    public void sort(DoubleComparator c) {
        like().sort(c::compare);
    }

    @Override
    public void parallelSort() {
        like().parallelSort(NATURAL);
    }

    @Override
    public double selectNth(int i) {
        return like().selectNth(i, NATURAL);
    }

    @Override
    public void shuffle(RandomGenerator r) {
        like().shuffle(r);
    }

    @Override
    public void push(double x) {
        vec().push(x);
    }

    @Override
    public boolean tryPush(double x) {
        return vec().tryPush(x);
    }

    @Override
    public double pop() {
        return vec().pop();
    }

    @Override
    public void insert(int i, double x) {
        vec().insert(i, x);
    }

    @Override
    public void insertAll(int i, DoubleArrayView v) {
        vec().insertAll(i, boxed(v));
    }

    @Override
    public void extend(DoubleArrayView v) {
        vec().extend(boxed(v));
    }

    @Override
    public double removeAt(int i) {
        return vec().removeAt(i);
    }

    @Override
    public double swapRemove(int i) {
        return vec().swapRemove(i);
    }

    @Override
    public void resize(int n, double x) {
        vec().resize(n, x);
    }

    @Override
    public void truncate(int n) {
        vec().truncate(n);
    }

    @Override
    public void clear() {
        vec().clear();
    }

    @Override
    public void retain(DoublePredicate p) {
        vec().retain(p::test);
    }

    @Override
    public void dedup() {
        vec().dedup();
    }

    @Override
    public DoubleVec drain(int from, int to) {
        return unboxed(vec().drain(from, to));
    }

    @Override
    public DoubleVec splitOff(int at) {
        return unboxed(vec().splitOff(at));
    }

    @Override
    public void splice(int from, int to, DoubleArrayView v) {
        vec().splice(from, to, boxed(v));
    }
}

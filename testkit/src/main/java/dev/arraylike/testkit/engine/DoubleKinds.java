package dev.arraylike.testkit.engine;

import dev.arraylike.DoubleArc;
import dev.arraylike.DoubleArrayLike;
import dev.arraylike.DoubleArrayVec;
import dev.arraylike.DoubleArrayView;
import dev.arraylike.DoubleBox;
import dev.arraylike.DoubleCow;
import dev.arraylike.DoubleDeque;
import dev.arraylike.DoubleGrowable;
import dev.arraylike.DoubleMutSlice;
import dev.arraylike.DoubleOffHeapBox;
import dev.arraylike.DoubleOffHeapVec;
import dev.arraylike.DoubleSlice;
import dev.arraylike.DoubleVec;
import dev.arraylike.DoubleVecLike;
import dev.arraylike.annotation.Specialize;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import org.jspecify.annotations.Nullable;

/// Every way to store given contents.
@Specialize
public final class DoubleKinds {
    /// Puts slices at an offset that no vector is aligned to.
    private static final int MARGIN = 3;

    /// All the kinds, simplest first.
    public static final List<Kind<?>> ALL = List.of(
            new Kind<>("", DoubleVec.class, (x, _) -> DoubleVec.of(x)),
            new Kind<>("", DoubleBox.class, (x, _) -> DoubleBox.of(x)),
            new Kind<>(" with spare capacity", DoubleVec.class, (x, _) -> withSpare(new DoubleVec(), x)),
            new Kind<>("", DoubleArrayVec.class, (x, _) -> withSpare(DoubleArrayVec.withCapacity(x.length + 64), x)),
            new Kind<>(
                    " at an offset",
                    DoubleSlice.class,
                    (x, _) -> inside(new DoubleVec(), x).asSlice()),
            new Kind<>(" at an offset", DoubleMutSlice.class, (x, _) -> inside(new DoubleVec(), x)),
            new Kind<>(
                    "", DoubleOffHeapBox.class, (x, own) -> owned(own, DoubleOffHeapBox.copyOf(DoubleSlice.wrap(x)))),
            new Kind<>("", DoubleOffHeapVec.class, (x, own) -> withSpare(owned(own, new DoubleOffHeapVec()), x)),
            new Kind<>(
                    " off-heap",
                    DoubleSlice.class,
                    (x, own) -> inside(owned(own, new DoubleOffHeapVec()), x).asSlice()),
            new Kind<>(" off-heap", DoubleMutSlice.class, (x, own) -> inside(owned(own, new DoubleOffHeapVec()), x)),
            new Kind<>(
                    "", DoubleArc.class, (x, own) -> owned(own, DoubleBox.of(x).intoArc())),
            new Kind<>(
                    " off-heap",
                    DoubleArc.class,
                    (x, own) -> owned(own, DoubleOffHeapVec.of(x).intoBox().intoArc())),
            new Kind<>(" that borrows", DoubleCow.class, (x, _) -> DoubleCow.borrowed(inside(new DoubleVec(), x))),
            new Kind<>(" that owns", DoubleCow.class, (x, _) -> DoubleCow.owned(DoubleVec.of(x))),
            new Kind<>(" that wraps around", DoubleDeque.class, (x, _) -> wrapped(x)),
            new Kind<>(" with only len, get and set", DoubleArrayLike.class, (x, _) -> new Minimal(x.clone())));

    private DoubleKinds() {}

    /// One kind of storage.
    ///
    /// @param detail what sets it apart from others of its type
    /// @param type its class
    /// @param factory makes one from contents, and reports whatever has to be closed
    /// @param <T> its class
    public record Kind<T extends DoubleArrayView>(
            String detail, Class<T> type, BiFunction<double[], Consumer<AutoCloseable>, T> factory) {
        @Override
        public String toString() {
            return type.getSimpleName() + detail;
        }
    }

    /// Samples of every kind that is a `type`.
    public static <T> Sized<T> arbitrary(Class<T> type) {
        List<Kind<?>> kinds =
                ALL.stream().filter(kind -> type.isAssignableFrom(kind.type())).toList();
        if (kinds.isEmpty()) {
            throw new IllegalArgumentException("none of ArrayLike's containers is a " + type.getName());
        }
        // The kind does not shrink. jqwik takes equal samples to fail alike, and would blame the wrong storage.
        Arbitrary<Integer> kind = Arbitraries.randomValue(random -> random.nextInt(kinds.size()));
        return new Sized<>(
                kind,
                (codes, tame, variant) -> SampleCloser.make(
                        own -> type.cast(kinds.get(variant).factory().apply(decode(codes, tame), own))));
    }

    /// The elements for some codes.
    public static double[] decode(List<Integer> codes, boolean tame) {
        double[] elements = new double[codes.size()];
        for (int i = 0; i < elements.length; i++) {
            elements[i] = DoubleElements.decode(codes.get(i), tame);
        }
        return elements;
    }

    private static <T extends AutoCloseable> T owned(Consumer<AutoCloseable> own, T resource) {
        own.accept(resource);
        return resource;
    }

    /// The spare capacity holds old elements, so that reading it shows.
    private static <T extends DoubleVecLike> T withSpare(T vec, double[] contents) {
        vec.extend(DoubleSlice.wrap(contents));
        vec.resize(contents.length + MARGIN, DoubleElements.decode(Codes.SMALL + 1, false));
        vec.truncate(contents.length);
        return vec;
    }

    private static DoubleMutSlice inside(DoubleGrowable vec, double[] contents) {
        vec.resize(2 * MARGIN, DoubleElements.decode(Codes.SMALL + 1, false));
        vec.insertAll(MARGIN, DoubleSlice.wrap(contents));
        return vec.mutSlice(MARGIN, MARGIN + contents.length);
    }

    private static DoubleDeque wrapped(double[] contents) {
        DoubleDeque deque = DoubleDeque.withCapacity(contents.length + MARGIN);
        deque.extend(DoubleSlice.wrap(contents, contents.length / 2, contents.length));
        for (int i = contents.length / 2 - 1; i >= 0; i--) {
            deque.pushFront(contents[i]);
        }
        return deque;
    }

    private static final class Minimal implements DoubleArrayLike {
        private final double[] elements;

        Minimal(double[] elements) {
            this.elements = elements;
        }

        @Override
        public int len() {
            return elements.length;
        }

        @Override
        public double get(int index) {
            return elements[index];
        }

        @Override
        public void set(int index, double value) {
            elements[index] = value;
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof DoubleArrayView view && contentEquals(view);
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

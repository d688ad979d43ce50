package dev.arraylike.testkit;

import dev.arraylike.DoubleArrayView;
import dev.arraylike.DoubleVec;
import dev.arraylike.annotation.Specialize;
import dev.arraylike.testkit.engine.Codes;
import dev.arraylike.testkit.engine.DoubleElements;
import dev.arraylike.testkit.engine.DoubleKinds;
import dev.arraylike.testkit.engine.Sized;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.RandomDistribution;
import net.jqwik.api.arbitraries.SizableArbitrary;

/// jqwik arbitraries of `double` values, arrays and containers.
///
/// A parameter of any container type needs none of these: `@ForAll @Size(max = 9) DoubleArrayView view` just works.
///
/// Lengths favour small ones and the boundaries of vectors, up to 2,100 unless you set a size. Samples shrink towards
/// fewer and simpler elements, and keep the kind of storage on which they failed. Each try gets new containers, which
/// are closed when it ends.
@Specialize
public final class DoubleArbitraries {
    private DoubleArbitraries() {}

    /// Returns values that are rich in the type's edge cases: its extremes and, in the floating types, both
    /// zeros, infinities, subnormals and NaNs with different payloads.
    public static Arbitrary<Double> values() {
        return Codes.codes().map(code -> DoubleElements.decode(code, false));
    }

    /// Returns lengths, drawn as those of the containers are.
    public static Arbitrary<Integer> lengths() {
        RandomDistribution lengths = (_, _, _, _) -> random -> Sized.length(random, 0, Sized.DEFAULT_MAX);
        return Arbitraries.integers().between(0, Sized.DEFAULT_MAX).withDistribution(lengths);
    }

    /// Returns arrays. Half have edge cases, and half only moderate values, on which a sum means something.
    public static SizableArbitrary<double[]> arrays() {
        return new Sized<>(Arbitraries.just(0), (codes, tame, _) -> DoubleKinds.decode(codes, tame));
    }

    /// Returns containers of every kind of storage, slices at non-zero offsets among them.
    public static SizableArbitrary<DoubleArrayView> views() {
        return containers(DoubleArrayView.class);
    }

    /// Returns heap vecs, with and without spare capacity.
    public static SizableArbitrary<DoubleVec> vecs() {
        return containers(DoubleVec.class);
    }

    /// Returns containers of every kind of storage that is a `type`, such as `DoubleVecLike.class`.
    ///
    /// @throws IllegalArgumentException if none of ArrayLike's is
    public static <T extends DoubleArrayView> SizableArbitrary<T> containers(Class<T> type) {
        return DoubleKinds.arbitrary(type);
    }
}

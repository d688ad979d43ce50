package dev.arraylike.testkit.engine;

import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.RandomDistribution;
import net.jqwik.api.arbitraries.ArbitraryDecorator;
import net.jqwik.api.arbitraries.SizableArbitrary;

/// An arbitrary of arrays or containers that honours `@Size`, and favours lengths at which kernels change their path.
///
/// @param <T> what is made
public final class Sized<T> extends ArbitraryDecorator<T> implements SizableArbitrary<T> {
    /// The longest that is drawn unless asked for: just past one block of the kernels.
    public static final int DEFAULT_MAX = 2100;

    private static final int[] BOUNDARIES = {8, 16, 32, 32, 64, 64, 128, 256};
    private static final int BLOCK = 2048;

    /// Makes a sample from the codes of its elements.
    ///
    /// @param <T> what is made
    public interface Maker<T> {
        /// `variant` is one further choice, such as the kind of storage.
        T make(List<Integer> codes, boolean tame, int variant);
    }

    private final Arbitrary<Integer> variants;
    private final Maker<T> maker;
    private final int min;
    private final int max;
    private final RandomDistribution lengths;

    /// Of any length up to [#DEFAULT_MAX].
    public Sized(Arbitrary<Integer> variants, Maker<T> maker) {
        this(
                variants,
                maker,
                0,
                DEFAULT_MAX,
                (_, min, max, _) -> random -> length(random, min.intValue(), max.intValue()));
    }

    private Sized(Arbitrary<Integer> variants, Maker<T> maker, int min, int max, RandomDistribution lengths) {
        this.variants = variants;
        this.maker = maker;
        this.min = min;
        this.max = max;
        this.lengths = lengths;
    }

    /// Draws a length in `[min, max]`.
    public static BigInteger length(Random random, int min, int max) {
        int kind = random.nextInt(100);
        int near = (kind == 0 ? BLOCK : BOUNDARIES[random.nextInt(BOUNDARIES.length)]) + random.nextInt(-1, 2);
        int length = kind < 30 ? near : min + random.nextInt(kind < 45 ? 2 : kind < 80 ? 9 : 50);
        return BigInteger.valueOf(length >= min && length <= max ? length : random.nextLong(min, max + 1L));
    }

    @Override
    protected Arbitrary<T> arbitrary() {
        BigInteger least = BigInteger.valueOf(min);
        var sizes = lengths.createGenerator(DEFAULT_MAX, least, BigInteger.valueOf(max), least);
        return Combinators.combine(
                        Sequence.of(
                                Codes.codes(), min, random -> sizes.next(random).intValue()),
                        Arbitraries.of(false, true),
                        variants)
                .as(maker::make);
    }

    @Override
    public SizableArbitrary<T> ofMinSize(int size) {
        return new Sized<>(variants, maker, size, size > max ? size + 100 : max, lengths);
    }

    @Override
    public SizableArbitrary<T> ofMaxSize(int size) {
        return new Sized<>(variants, maker, min, size, lengths);
    }

    @Override
    public SizableArbitrary<T> withSizeDistribution(RandomDistribution distribution) {
        return new Sized<>(variants, maker, min, max, distribution);
    }
}

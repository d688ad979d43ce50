package dev.arraylike.testkit.engine;

import java.math.BigInteger;
import java.util.SplittableRandom;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.RandomDistribution;

/// Elements of every type are drawn as an `int` code, which shrinks towards 0 and so towards simpler elements: first
/// small whole numbers, then the type's edge cases, then anything.
public final class Codes {
    static final int SMALL = 10;
    static final int EDGES_END = SMALL + 20;

    private Codes() {}

    /// Codes, with a quarter of them for edge cases.
    public static Arbitrary<Integer> codes() {
        RandomDistribution mix = (_, _, _, _) -> random -> BigInteger.valueOf(
                switch (random.nextInt(8)) {
                    case 0, 1, 2 -> random.nextInt(SMALL);
                    case 3, 4 -> random.nextInt(SMALL, EDGES_END);
                    default -> random.nextInt(EDGES_END, Integer.MAX_VALUE);
                });
        return Arbitraries.integers().greaterOrEqual(0).withDistribution(mix).withoutEdgeCases();
    }

    /// 0, 1, -1, 2, -2, and so on.
    static int small(int code) {
        return code % 2 == 1 ? (code + 1) / 2 : -code / 2;
    }

    static SplittableRandom random(int code) {
        return new SplittableRandom(code);
    }
}

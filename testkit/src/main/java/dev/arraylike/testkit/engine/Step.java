package dev.arraylike.testkit.engine;

import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.RandomDistribution;

/// The random choices for one call. They are resolved against the container's length when the call is made, so a step
/// still means something after shrinking has removed the ones before it.
///
/// @param operation picks the call
/// @param a picks an index, as do `b` and `c`; a negative one picks a bad index
/// @param b see `a`
/// @param c see `a`
/// @param value the code of an element
/// @param elements the codes of a source's elements
/// @param storage picks the source's storage
public record Step(int operation, int a, int b, int c, int value, List<Integer> elements, int storage) {

    /// Single steps.
    public static Arbitrary<Step> steps() {
        Arbitrary<Integer> index = uniform(-80, 1000);
        return Combinators.combine(
                        uniform(0, 1000),
                        index,
                        index,
                        index,
                        Codes.codes(),
                        Codes.codes().list().ofMaxSize(6),
                        uniform(0, 1000))
                .as(Step::new)
                .withoutEdgeCases();
    }

    /// Up to 30 steps.
    public static Arbitrary<List<Step>> sequences() {
        return Sequence.of(steps(), 0, random -> random.nextInt(31));
    }

    private static Arbitrary<Integer> uniform(int min, int max) {
        return Arbitraries.integers().between(min, max).withDistribution(RandomDistribution.uniform());
    }

    /// One of the first `count` numbers, counted from either end, or for a negative choice one that is just or
    /// far outside.
    static int pick(int choice, int count) {
        if (choice < 0) {
            return new int[] {count, -1, count + 1, Integer.MAX_VALUE, Integer.MIN_VALUE}[(-choice - 1) % 5];
        }
        int offset = choice / 2 % Math.max(1, count);
        return choice % 2 == 0 ? offset : Math.max(0, count - 1 - offset);
    }

    /// Kept short in jqwik's report, because the failure's own message shows the calls.
    @Override
    public String toString() {
        return "step";
    }
}

package dev.arraylike.function;

import static org.assertj.core.api.Assertions.assertThat;

import dev.arraylike.FloatVec;
import org.junit.jupiter.api.Test;

/// A prototype may call what the JDK's interfaces have, so ours have it too.
class CombinatorsTest {
    @Test
    void predicatesCombine() {
        FloatPredicate positive = x -> x > 0;
        FloatVec vec = FloatVec.of(-1, 1, 5, 9);
        vec.retain(positive.and(x -> x < 3).or(x -> x > 7).negate());
        assertThat(vec.toArray()).containsExactly(-1, 5);
    }

    @Test
    void operatorsAndConsumersRunInOrder() {
        FloatUnaryOperator twice = x -> 2 * x;
        FloatVec seen = new FloatVec();
        FloatConsumer first = x -> seen.push(twice.andThen(y -> y + 1).applyAsFloat(x));
        first.andThen(x -> seen.push(twice.compose(y -> y + 1).applyAsFloat(x))).accept(3);
        seen.replaceAll(FloatUnaryOperator.identity());
        assertThat(seen.toArray()).containsExactly(7, 8);
    }
}

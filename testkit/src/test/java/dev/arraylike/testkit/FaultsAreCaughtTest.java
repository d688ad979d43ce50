package dev.arraylike.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.arraylike.DoubleVecLike;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class FaultsAreCaughtTest {
    private static final AtomicReference<Faults> FAULT = new AtomicReference<>();

    @ParameterizedTest
    @EnumSource
    void contractFailsAndShrinksToAFewCalls(Faults fault) {
        FAULT.set(fault);
        List<String> failures = Jqwik.failures(Spoiled.class);
        assertThat(failures).isNotEmpty().allMatch(message -> message.contains("broke its contract"));
        assertThat(failures)
                .anyMatch(message ->
                        message.contains(fault.reported) && message.lines().count() <= 8);
    }

    @Test
    void reportIsATranscript() {
        FAULT.set(Faults.WRONG_EXCEPTION);
        assertThat(Jqwik.failures(Spoiled.class)).anyMatch(message -> message.endsWith("""
                broke its contract:
                  create([])
                  pop()
                expected NoSuchElementException, but got IndexOutOfBoundsException"""));
    }

    static class Spoiled implements DoubleVecLikeContract {
        @Override
        public DoubleVecLike create(double[] contents) {
            return FAULT.get().create.apply(contents);
        }

        @Override
        public int maxLength() {
            return Faults.CAPACITY;
        }
    }
}

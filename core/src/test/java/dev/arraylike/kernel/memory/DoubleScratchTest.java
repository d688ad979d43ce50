package dev.arraylike.kernel.memory;

import static org.assertj.core.api.Assertions.assertThat;

import dev.arraylike.annotation.Specialize;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;

@Specialize
class DoubleScratchTest {
    @Test
    void threadReusesItsArrayAndGrowsItOnDemand() {
        Runnable fresh = () -> {
            double[] small = DoubleScratch.first(5);
            assertThat(small).hasSize(10).isSameAs(DoubleScratch.first(10)).isNotSameAs(DoubleScratch.second(5));
            assertThat(DoubleScratch.first(DoubleScratch.CHUNK)).hasSize(DoubleScratch.CHUNK);
        };
        CompletableFuture.runAsync(fresh, Thread::startVirtualThread).join();
    }
}

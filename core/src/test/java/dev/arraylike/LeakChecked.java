package dev.arraylike;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;

/// Fails a test that ends with more or less off-heap memory than it began with. No test leaves any to the cleaner.
abstract class LeakChecked {
    @BeforeEach
    @AfterEach
    final void nothingIsHeld() {
        assertThat(bytesHeld()).as("off-heap bytes held").isZero();
    }

    static long bytesHeld() {
        return OffHeap.liveBytes();
    }
}

package org.example;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.arraylike.IntBox;
import org.junit.jupiter.api.Test;

class TotalsTest {
    @Test
    void totalIsWiderThanTheElements() {
        assertEquals(1L << 31, IntTotals.total(IntBox.of(Integer.MAX_VALUE, 1)));
    }
}

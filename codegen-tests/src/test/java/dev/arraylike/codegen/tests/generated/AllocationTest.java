package dev.arraylike.codegen.tests.generated;

import static org.assertj.core.api.Assertions.assertThat;

import dev.arraylike.ByteBox;
import dev.arraylike.DoubleArrayLike;
import dev.arraylike.DoubleArrayView;
import dev.arraylike.DoubleVec;
import java.lang.management.ManagementFactory;
import org.junit.jupiter.api.Test;

/// What is promised to allocate nothing does so even in the interpreter, so this needs no warm-up and no JIT.
class AllocationTest {
    private static long bytesAllocatedBy(Runnable work) {
        var threads = (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
        work.run(); // Loads the classes.
        long least = Long.MAX_VALUE;
        for (int attempt = 0; attempt < 3; attempt++) {
            long before = threads.getCurrentThreadAllocatedBytes();
            work.run();
            least = Math.min(least, threads.getCurrentThreadAllocatedBytes() - before);
        }
        return least;
    }

    @Test
    void pointIsOneObjectOfFortyBytes() {
        assertThat(bytesAllocatedBy(() -> DoubleThree.of(1, 2, 3))).isEqualTo(40);
    }

    @Test
    void arithmeticOnFieldsAllocatesNothing() {
        DoubleArrayLike p = DoubleThree.of(1, 2, 3);
        DoubleArrayView q = DoubleVec.of(4, 5, 6);
        assertThat(bytesAllocatedBy(() -> {
                    p.addAssign(q);
                    p.subAssign(p);
                    p.mulAssign(q);
                    p.addScaled(p.dot(q) + p.squaredDistance(q), q);
                    p.scale(p.sum() + p.mean() + p.min() + p.max() + p.argMin() + p.argMax());
                }))
                .isZero();
    }

    @Test
    void smallVecAllocatesNothingUntilItSpills() {
        ByteFew few = new ByteFew();
        ByteBox source = ByteBox.zeros(8);
        assertThat(bytesAllocatedBy(() -> {
                    few.push((byte) 1);
                    few.extend(source);
                    few.insert(1, few.get(0));
                    few.push(few.removeAt(2));
                    few.set(0, few.swapRemove(1));
                    few.resize(11, few.pop());
                    few.resize(few.equals(source) || few.contains((byte) 7) ? 0 : few.hashCode() & 7, (byte) 0);
                    few.clear();
                }))
                .isZero();
    }
}

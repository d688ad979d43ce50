package dev.arraylike.benchmarks;

import dev.arraylike.DoubleBox;
import dev.arraylike.DoubleOffHeapBox;
import dev.arraylike.DoubleVec;
import dev.arraylike.annotation.Specialize;
import java.util.Random;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/// Two operands of seeded, random elements, as arrays and in each kind of storage. The heap containers share the
/// arrays, so that every contender reads memory with the same alignment.
@Specialize(to = float.class)
@State(Scope.Thread)
@SuppressWarnings("NullAway.Init") // JMH calls setUp first.
public class DoublePair {
    @Param("4096")
    public int size;

    double[] x;
    double[] y;
    DoubleVec vecX;
    DoubleVec vecY;
    DoubleOffHeapBox offHeapX;
    DoubleOffHeapBox offHeapY;

    @Setup
    public void setUp() {
        Random random = new Random(1);
        x = DoubleBox.fromFn(size, _ -> random.nextDouble() * 2 - 1).intoArray();
        y = DoubleBox.fromFn(size, _ -> random.nextDouble() * 2 - 1).intoArray();
        vecX = DoubleVec.adopt(x);
        vecY = DoubleVec.adopt(y);
        offHeapX = DoubleOffHeapBox.copyOf(vecX);
        offHeapY = DoubleOffHeapBox.copyOf(vecY);
    }
}

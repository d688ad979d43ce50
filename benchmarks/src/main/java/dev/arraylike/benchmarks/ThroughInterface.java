package dev.arraylike.benchmarks;

import dev.arraylike.DoubleArc;
import dev.arraylike.DoubleArrayView;
import dev.arraylike.DoubleBox;
import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/// A kernel at a call site that has seen five classes.
@State(Scope.Thread)
public class ThroughInterface {
    private DoubleArrayView view = DoubleBox.of();

    @Setup
    public void callFiveClasses(DoublePair p) {
        List<DoubleArrayView> five =
                List.of(p.vecX, DoubleBox.adopt(p.x), p.vecX.asSlice(), p.offHeapX, DoubleArc.copyOf(p.vecX));
        for (int round = 0; round < 20_000; round++) {
            view = five.get(round % five.size());
            sumView();
        }
        view = p.vecX;
    }

    @Benchmark
    public double sumView() {
        return view.sum();
    }
}

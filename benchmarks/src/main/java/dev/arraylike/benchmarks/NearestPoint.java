package dev.arraylike.benchmarks;

import dev.arraylike.DoubleArrayView;
import dev.arraylike.DoubleVec;
import dev.arraylike.annotation.FixedArray;
import java.util.Arrays;
import java.util.Random;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/// Finds the nearest of 1,000 points, with code that knows only the interface.
@FixedArray(name = "Point3", element = double.class, length = 3)
public class NearestPoint {
    @State(Scope.Thread)
    public abstract static class Points {
        final DoubleArrayView[] all = new DoubleArrayView[1001];

        @Setup
        public void setUp() {
            Random random = new Random(1);
            Arrays.setAll(all, _ -> create(random.nextDouble(), random.nextDouble(), random.nextDouble()));
        }

        abstract DoubleArrayView create(double x, double y, double z);
    }

    public static class InFields extends Points {
        @Override
        DoubleArrayView create(double x, double y, double z) {
            return Point3.of(x, y, z);
        }
    }

    public static class InVecs extends Points {
        @Override
        DoubleArrayView create(double x, double y, double z) {
            return DoubleVec.of(x, y, z);
        }
    }

    @Benchmark
    public int nearestPoint3(InFields points) {
        return nearestToFirst(points.all);
    }

    @Benchmark
    public int nearestVec(InVecs points) {
        return nearestToFirst(points.all);
    }

    private static int nearestToFirst(DoubleArrayView[] points) {
        int nearest = -1;
        double least = Double.POSITIVE_INFINITY;
        for (int i = 1; i < points.length; i++) {
            double distance = points[0].squaredDistance(points[i]);
            if (distance < least) {
                least = distance;
                nearest = i;
            }
        }
        return nearest;
    }
}

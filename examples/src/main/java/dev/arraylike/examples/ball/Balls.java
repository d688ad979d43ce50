package dev.arraylike.examples.ball;

import dev.arraylike.DoubleArrayLike;
import dev.arraylike.DoubleOffHeapBox;
import dev.arraylike.DoubleVec;
import dev.arraylike.annotation.FixedArray;
import java.util.ArrayList;
import java.util.List;

/// Runs one class over three kinds of storage, and over two element types.
@FixedArray(name = "Point3", element = double.class, length = 3)
@FixedArray(name = "Point3f", element = float.class, length = 3)
public final class Balls {
    private Balls() {}

    /// Prints the same ball four times.
    public static void main(String[] args) {
        run().forEach(System.out::println);
    }

    static List<String> run() {
        List<String> balls = new ArrayList<>();
        try (DoubleOffHeapBox offHeap = DoubleOffHeapBox.zeros(3)) {
            for (DoubleArrayLike centre : List.of(new Point3(), DoubleVec.of(0, 0, 0), offHeap)) {
                DoubleBall ball = new DoubleBall(centre);
                ball.enclose(Point3.of(0, 6, 8));
                balls.add(ball.toString());
            }
        }
        FloatBall ball = new FloatBall(new Point3f());
        ball.enclose(Point3f.of(0, 6, 8));
        balls.add(ball.toString());
        return balls;
    }
}

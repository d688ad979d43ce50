package dev.arraylike.examples.ball;

import dev.arraylike.DoubleArrayLike;
import dev.arraylike.DoubleArrayView;
import dev.arraylike.annotation.Specialize;

/// A ball whose centre may be in any storage: three fields, a vec, or off-heap. `FloatBall` is derived from it.
@Specialize(from = double.class, to = float.class)
public final class DoubleBall {
    private final DoubleArrayLike centre;
    private double radius;

    /// A ball of no size at `centre`, which it moves in place.
    public DoubleBall(DoubleArrayLike centre) {
        this.centre = centre;
    }

    /// Moves and grows as little as it takes to hold `point` too.
    @SuppressWarnings("cast") // The cast is for float.
    public void enclose(DoubleArrayView point) {
        double distance = (double) Math.sqrt(centre.squaredDistance(point));
        if (distance > radius) {
            double shift = (distance - radius) / 2;
            centre.scale(1 - shift / distance);
            centre.addScaled(shift / distance, point);
            radius += shift;
        }
    }

    @Override
    public String toString() {
        return centre + " radius " + radius;
    }
}

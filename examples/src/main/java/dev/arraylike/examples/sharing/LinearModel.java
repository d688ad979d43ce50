package dev.arraylike.examples.sharing;

import dev.arraylike.DoubleArc;
import dev.arraylike.DoubleArrayView;
import dev.arraylike.DoubleBox;
import dev.arraylike.DoubleOffHeapVec;
import java.util.concurrent.CompletableFuture;

/// Holds weights that it may own alone or share with other models on other threads. The last one to close frees them.
public final class LinearModel implements AutoCloseable {
    private final DoubleArc weights;
    private final double bias;

    /// Takes over one handle to the weights.
    public LinearModel(DoubleArc weights, double bias) {
        this.weights = weights;
        this.bias = bias;
    }

    /// Prints a prediction by a model that has outlived the one it shares with.
    public static void main(String[] args) {
        LinearModel variant;
        try (LinearModel base =
                new LinearModel(DoubleOffHeapVec.of(1, 2).intoBox().intoArc(), 0)) {
            variant = base.withBias(100);
        }
        try (variant) {
            System.out.println(CompletableFuture.supplyAsync(() -> variant.predict(DoubleBox.of(3, 4)))
                    .join());
        }
    }

    /// Returns a model with the same weights, without copying them.
    public LinearModel withBias(double newBias) {
        return new LinearModel(weights.share(), newBias);
    }

    /// Returns the weighted sum of `features`, plus the bias.
    public double predict(DoubleArrayView features) {
        return weights.dot(features) + bias;
    }

    @Override
    public void close() {
        weights.close();
    }
}

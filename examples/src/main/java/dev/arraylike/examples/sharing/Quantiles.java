package dev.arraylike.examples.sharing;

import dev.arraylike.DoubleBox;
import dev.arraylike.DoubleCow;
import java.util.List;

/// Holds sorted samples: the caller's own if they are sorted already, and otherwise a copy.
public final class Quantiles {
    private final DoubleCow sorted;

    /// Takes samples that are either borrowed or owned.
    public Quantiles(DoubleCow samples) {
        if (!samples.isSorted()) {
            samples.toMut().sort();
        }
        sorted = samples;
    }

    /// Prints the median of sorted and of unsorted samples, and whether each needed a copy.
    public static void main(String[] args) {
        for (DoubleBox samples : List.of(DoubleBox.of(1, 2, 9), DoubleBox.of(9, 1, 2))) {
            Quantiles quantiles = new Quantiles(DoubleCow.borrowed(samples.asSlice()));
            System.out.println(
                    samples + ": median " + quantiles.at(0.5) + (quantiles.isBorrowed() ? ", borrowed" : ", copied"));
        }
    }

    /// Returns the sample nearest to `fraction` of the way from the least to the greatest.
    public double at(double fraction) {
        return sorted.get((int) Math.round(fraction * (sorted.len() - 1)));
    }

    /// Returns whether it still reads the caller's samples.
    public boolean isBorrowed() {
        return sorted.isBorrowed();
    }
}

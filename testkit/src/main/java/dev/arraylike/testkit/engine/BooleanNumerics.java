package dev.arraylike.testkit.engine;

import dev.arraylike.BooleanArrayLike;
import dev.arraylike.BooleanArrayView;
import java.util.List;

/// Booleans have no arithmetic.
final class BooleanNumerics {
    private BooleanNumerics() {}

    static List<BooleanOperation<BooleanArrayView>> reads() {
        return List.of();
    }

    static List<BooleanOperation<BooleanArrayLike>> writes() {
        return List.of();
    }
}

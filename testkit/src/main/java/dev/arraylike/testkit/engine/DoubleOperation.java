package dev.arraylike.testkit.engine;

import dev.arraylike.DoubleArrayView;
import dev.arraylike.annotation.Specialize;

/// One operation of the specification: it makes a call on the container and the same one on the model.
///
/// @param <C> the interface that has the operation
@Specialize
public interface DoubleOperation<C extends DoubleArrayView> {
    /// Makes the calls and compares them.
    void run(DoubleCall<? extends C> call);
}

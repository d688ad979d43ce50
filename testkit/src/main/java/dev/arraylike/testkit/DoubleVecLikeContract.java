package dev.arraylike.testkit;

import dev.arraylike.DoubleVecLike;
import dev.arraylike.annotation.Specialize;
import dev.arraylike.testkit.engine.DoubleChanges;
import dev.arraylike.testkit.engine.DoubleChecks;
import dev.arraylike.testkit.engine.DoubleReads;
import dev.arraylike.testkit.engine.DoubleTrial;
import dev.arraylike.testkit.engine.DoubleWrites;
import dev.arraylike.testkit.engine.Step;
import dev.arraylike.testkit.engine.Steps;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/// The specification of [DoubleVecLike], on top of [DoubleArrayLikeContract].
///
/// It also checks that a change of length ends borrows, that a container can be its own source, and that a callback
/// which throws or changes the container duplicates no element. A bounded container overrides [#maxLength], and has
/// to refuse to grow past it with a `CapacityException` and no change.
@Specialize
public interface DoubleVecLikeContract extends DoubleArrayLikeContract {
    @Override
    DoubleVecLike create(double[] contents);

    /// Checks every change of length, each on a new container.
    @Property
    default void everyChangeMatchesTheModel(@ForAll("contents") double[] contents, @ForAll Step step) {
        DoubleChecks.each(DoubleChanges.all(), () -> new DoubleTrial<>(contents, this::create, maxLength()), step);
    }

    /// Checks sequences of changes, writes and reads on one container.
    @Property
    default void sequencesOfChangesMatchTheModel(@ForAll("contents") double[] contents, @ForAll Steps steps) {
        DoubleTrial<DoubleVecLike> trial = new DoubleTrial<>(contents, this::create, maxLength());
        DoubleChecks.sequence(
                List.of(DoubleChanges.all(), DoubleChanges.all(), DoubleWrites.all(), DoubleReads.all()), trial, steps);
    }
}

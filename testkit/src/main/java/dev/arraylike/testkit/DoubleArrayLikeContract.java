package dev.arraylike.testkit;

import dev.arraylike.DoubleArrayLike;
import dev.arraylike.annotation.Specialize;
import dev.arraylike.testkit.engine.DoubleChecks;
import dev.arraylike.testkit.engine.DoubleReads;
import dev.arraylike.testkit.engine.DoubleTrial;
import dev.arraylike.testkit.engine.DoubleWrites;
import dev.arraylike.testkit.engine.Step;
import dev.arraylike.testkit.engine.Steps;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/// The specification of [DoubleArrayLike], on top of [DoubleArrayViewContract].
///
/// It also checks that a refused write changes nothing, that an overlapping source acts as if copied first, that no
/// write ends a borrow, and that a comparator which throws loses no element.
@Specialize
public interface DoubleArrayLikeContract extends DoubleArrayViewContract {
    @Override
    DoubleArrayLike create(double[] contents);

    /// Checks every write, each on a new container.
    @Property
    default void everyWriteMatchesTheModel(@ForAll("contents") double[] contents, @ForAll Step step) {
        DoubleChecks.each(DoubleWrites.all(), () -> new DoubleTrial<>(contents, this::create, maxLength()), step);
    }

    /// Checks sequences of writes and reads on one container.
    @Property
    default void sequencesOfWritesMatchTheModel(@ForAll("contents") double[] contents, @ForAll Steps steps) {
        DoubleTrial<DoubleArrayLike> trial = new DoubleTrial<>(contents, this::create, maxLength());
        DoubleChecks.sequence(List.of(DoubleWrites.all(), DoubleReads.all()), trial, steps);
    }
}

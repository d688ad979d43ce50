package dev.arraylike.testkit;

import dev.arraylike.DoubleArrayView;
import dev.arraylike.annotation.Specialize;
import dev.arraylike.testkit.engine.DoubleChecks;
import dev.arraylike.testkit.engine.DoubleReads;
import dev.arraylike.testkit.engine.DoubleTrial;
import dev.arraylike.testkit.engine.Step;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

/// The specification of [DoubleArrayView], as jqwik properties. A test class implements it and supplies [#create].
///
/// ```java
/// class RingTest implements DoubleArrayViewContract {
///     @Override
///     public DoubleArrayView create(double[] contents) {
///         return new Ring(contents);
///     }
/// }
/// ```
///
/// Each call is compared with a plain model, bad indexes and ranges included. A failure shrinks, and its message
/// lists the calls that lead to it. A container that is `AutoCloseable` is closed after use. If it overrides
/// `equals`, it has to equal other containers with its contents. [Seeded] says how many tries run.
@Specialize
@Seeded
public interface DoubleArrayViewContract {
    /// Returns a new container that holds `contents`, and may keep the array.
    DoubleArrayView create(double[] contents);

    /// Returns the fewest elements that [#create] accepts. For a fixed length, override this and [#maxLength].
    default int minLength() {
        return 0;
    }

    /// Returns the most elements that the container can hold. One that grows has to refuse to pass it.
    default int maxLength() {
        return Integer.MAX_VALUE;
    }

    /// Returns the contents to try. Override it if a read-only container can hold only some values. The
    /// contracts of writable ones write any value.
    @Provide
    default Arbitrary<double[]> contents() {
        return DoubleChecks.contents(minLength(), maxLength());
    }

    /// Checks every read.
    @Property
    default void everyReadMatchesTheModel(@ForAll("contents") double[] contents, @ForAll Step step) {
        DoubleChecks.each(DoubleReads.all(), () -> new DoubleTrial<>(contents, this::create, maxLength()), step);
    }

    /// Checks the reads that need sorted contents.
    @Property
    default void sortedContentsCanBeBisected(@ForAll("contents") double[] contents, @ForAll Step step) {
        double[] sorted = DoubleChecks.sorted(contents);
        DoubleChecks.each(DoubleReads.ofSorted(), () -> new DoubleTrial<>(sorted, this::create, maxLength()), step);
    }
}

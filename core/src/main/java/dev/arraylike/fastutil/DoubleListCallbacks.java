package dev.arraylike.fastutil;

import dev.arraylike.annotation.Specialize;
import it.unimi.dsi.fastutil.doubles.AbstractDoubleList;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.function.DoublePredicate;

/// The methods of [DoubleContainerAsList] that take callbacks, for the element types where fastutil uses the JDK's
/// functional interfaces.
@Specialize(to = {int.class, long.class})
abstract class DoubleListCallbacks extends AbstractDoubleList {
    final List<Double> boxed;

    DoubleListCallbacks(List<Double> boxed) {
        this.boxed = boxed;
    }

    @Override
    public boolean removeIf(DoublePredicate filter) {
        return boxed.removeIf(filter::test);
    }

    @Override
    public void forEach(DoubleConsumer action) {
        boxed.forEach(action::accept);
    }
}

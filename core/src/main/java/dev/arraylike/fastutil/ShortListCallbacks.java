package dev.arraylike.fastutil;

import dev.arraylike.annotation.Except;
import dev.arraylike.annotation.Specialize;
import it.unimi.dsi.fastutil.shorts.AbstractShortList;
import it.unimi.dsi.fastutil.shorts.ShortConsumer;
import it.unimi.dsi.fastutil.shorts.ShortPredicate;
import java.util.List;

/// The methods of [ShortContainerAsList] that take callbacks, for the element types where fastutil uses its own
/// functional interfaces.
@Specialize(from = short.class)
@Except({int.class, long.class, double.class})
abstract class ShortListCallbacks extends AbstractShortList {
    final List<Short> boxed;

    ShortListCallbacks(List<Short> boxed) {
        this.boxed = boxed;
    }

    @Override
    public boolean removeIf(ShortPredicate filter) {
        return boxed.removeIf(filter);
    }

    @Override
    public void forEach(ShortConsumer action) {
        boxed.forEach(action);
    }
}

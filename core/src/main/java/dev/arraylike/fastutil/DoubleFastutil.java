package dev.arraylike.fastutil;

import dev.arraylike.DoubleArrayView;
import dev.arraylike.DoubleVec;
import dev.arraylike.DoubleVecLike;
import dev.arraylike.annotation.Specialize;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.doubles.DoubleList;
import java.util.Objects;

/// Converts between containers and fastutil's lists of `double`, without a copy.
@Specialize
public final class DoubleFastutil {
    private DoubleFastutil() {}

    /// Returns a fastutil list that reads and changes `container`, as far as the container allows.
    ///
    /// It and its sublists give the results of an `ArrayList`, at the same complexity. So elements are equal as
    /// `Double.compare` has it, and an iterator fails once the length has changed behind it.
    public static DoubleList asList(DoubleArrayView container) {
        return new DoubleContainerAsList(Objects.requireNonNull(container, "container"));
    }

    /// Returns a container that reads and changes `list`, as far as the list allows.
    ///
    /// A list cannot say when it has changed, so `asSlice`, and with it each full pass, works on a copy. To
    /// work in place, [#adopt] the list.
    public static DoubleVecLike asVecLike(DoubleList list) {
        return new DoubleListAsContainer(Objects.requireNonNull(list, "list"));
    }

    /// Returns a vec that takes over the array of `list`, spare capacity included. The list is left empty.
    public static DoubleVec adopt(DoubleArrayList list) {
        DoubleVec vec = DoubleVec.adopt(list.elements(), list.size());
        list.clear();
        list.trim(); // Makes the list let go of the array.
        return vec;
    }
}

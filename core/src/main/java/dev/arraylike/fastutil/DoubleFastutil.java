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

    /// Returns a fastutil list backed by `container`. It supports the changes that the container supports.
    ///
    /// The list and its sublists behave like an `ArrayList`, with the same time complexity. So equality of elements
    /// follows `Double.compare`, and an iterator throws if other code changes the length.
    public static DoubleList asList(DoubleArrayView container) {
        return new DoubleContainerAsList(Objects.requireNonNull(container, "container"));
    }

    /// Returns a container backed by `list`. It supports the changes that the list supports.
    ///
    /// A fastutil list does not report its changes, so it cannot be borrowed. `asSlice` therefore returns a copy,
    /// and every full pass works on a copy. To work in place, [#adopt] the list.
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

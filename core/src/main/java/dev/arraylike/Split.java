package dev.arraylike;

import dev.arraylike.annotation.Borrows;

/// The two parts of a slice that was cut in two.
///
/// @param left the elements before the cut
/// @param right the elements from the cut on
/// @param <S> the type of slice
public record Split<S>(S left, S right) {
    /// Returns the elements before the cut.
    @Borrows
    @Override
    public S left() {
        return left;
    }

    /// Returns the elements from the cut on.
    @Borrows
    @Override
    public S right() {
        return right;
    }
}

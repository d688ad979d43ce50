package dev.arraylike.check;

import org.jspecify.annotations.Nullable;

/// A mistake at `site`. It is a use of a dead handle, except for [Kind#UNCLOSED], where `death` is null.
record Finding(Kind kind, Step.Site site, Handles.@Nullable Death death) {
    /// How sure the checker is, and what it saw.
    enum Kind {
        /// The use would throw.
        ERROR,
        /// The returned value, or the owner that it borrows from, is closed before the caller gets it.
        RETURNED,
        /// As [#RETURNED], for a field of a returned object of the user's class. It is only a warning, because
        /// the caller may never read that field.
        RETURNED_FIELD,
        /// The use would throw if the loop took a second turn.
        NEXT_TURN,
        /// A local off-heap owner is never closed, moved or handed on.
        UNCLOSED,
        /// The use would throw on some path, which the program may never take.
        MAYBE;

        boolean isError() {
            return this == ERROR || this == RETURNED;
        }
    }
}

package dev.arraylike.check;

import org.jspecify.annotations.Nullable;

/// A mistake at `site`. All but an owner that is never closed are uses of a dead handle.
record Finding(Kind kind, Step.Site site, Handles.@Nullable Death death) {
    /// How sure the checker is, and what it saw.
    enum Kind {
        /// The use would throw.
        ERROR,
        /// What is returned is closed, or borrows from what is closed, on the way out.
        RETURNED,
        /// The same holds for a field of the user's object that is returned. The caller may never read that
        /// field.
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

package dev.arraylike.check;

/// A use of a dead handle.
record Finding(Kind kind, Step.Site site, Handles.Death death) {
    /// How sure the checker is, and what it saw.
    enum Kind {
        /// The use would throw.
        ERROR,
        /// A borrow is returned from the `try` that closes its owner.
        RETURNED,
        /// The use would throw on some path, which the program may never take.
        MAYBE
    }
}

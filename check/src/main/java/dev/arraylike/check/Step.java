package dev.arraylike.check;

import com.sun.source.tree.Tree;
import java.util.Set;

/// One thing that a body does to its handles. A handle is the number of a local variable or of an intermediate value.
sealed interface Step {
    /// Stands for a value that is not followed, such as a field or a number.
    int UNTRACKED = -1;

    /// `target` now holds the object of `source`, which may be [#UNTRACKED].
    record Assign(int target, int source) implements Step {}

    /// `target` ends with whatever `source` borrows from, and with `source` itself if it is `direct`.
    record Borrow(int target, int source, boolean direct) implements Step {}

    /// Throws if the handle is dead. `expected` are the failures that the code is prepared for.
    record Use(int handle, Site site, Set<Failure> expected) implements Step {}

    /// The handle reaches the caller, after the cleanups on the way.
    record Return(int handle, Site site) implements Step {}

    /// Ends the borrows of `handle` unless it `keepsBorrows`, and the handle too unless the cause is a mere change.
    /// It is `certain` if it happens whenever its line runs.
    record End(int handle, Cause cause, boolean keepsBorrows, boolean certain) implements Step {}

    /// The code asks whether the handle is usable, so it may be about to avoid a use. If it is
    /// `answered`, this is the branch on which the handle is known to be alive.
    record Query(int handle, boolean answered) implements Step {}

    /// This is the branch on which a `boolean` variable has `value`.
    record Assume(int variable, boolean value) implements Step {}

    /// May throw. Code that is `unknown` may be meant to, as a `fail()` is.
    record MayThrow(boolean unknown) implements Step {}

    /// Where a handle is used. `loop` says that the user is a loop over `tree`, and not `tree` itself.
    record Site(Tree tree, boolean loop) {}

    /// The `call` that moved, closed or changed `owner`, and how a use of the owner, or else of a borrow, then fails.
    record Cause(Failure failure, Tree owner, Tree call) {}
}

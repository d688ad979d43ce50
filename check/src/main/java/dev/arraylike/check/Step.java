package dev.arraylike.check;

import com.sun.source.tree.Tree;
import java.util.Set;

/// One thing that a body does to its handles. A handle is the number of a local variable, a final field or an
/// intermediate value.
sealed interface Step {
    /// Stands for a value that is not followed, such as a number or a field that is not final.
    int UNTRACKED = -1;

    /// `target` now holds the object of `source`, which may be [#UNTRACKED].
    record Assign(int target, int source) implements Step {}

    /// `target` becomes a borrow of whatever `source` borrows from. If `direct` is set, it also borrows from
    /// `source` itself. `origin` is the expression that borrows.
    record Borrow(int target, int source, boolean direct, Tree origin) implements Step {}

    /// `target` is a lambda that always uses `source`, and so is dead whenever that is.
    record Capture(int target, int source) implements Step {}

    /// Does nothing, but keeps the facts about the handle until here, for a summary to read.
    record Keep(int handle) implements Step {}

    /// Throws if the handle is dead. `expected` are the failures that the code is prepared for.
    record Use(int handle, Site site, Set<Failure> expected) implements Step {}

    /// The handle reaches the caller, after the cleanups on the way: as the result, or in a field of it.
    /// `usersObject` says that the handle is an object of the user's class, or a field of one.
    record Return(int handle, Site site, boolean usersObject, boolean inField) implements Step {}

    /// Ends the borrows of `handle`, unless `keepsBorrows` is set. If the cause is a move or a close, the handle
    /// itself dies too. `certain` says that this happens whenever its line runs.
    record End(int handle, Cause cause, boolean keepsBorrows, boolean certain) implements Step {}

    /// The code asks whether the handle is usable, as with `isStale()`, so it may be about to avoid a use. If
    /// `answered` is set, this is the branch on which the handle is known to be alive.
    record Query(int handle, boolean answered) implements Step {}

    /// This is the branch on which a `boolean` variable has `value`.
    record Assume(int variable, boolean value) implements Step {}

    /// The code may throw here. `unknown` marks code that may throw on purpose, such as a call of `fail()`.
    record MayThrow(boolean unknown) implements Step {}

    /// Where a handle is used.
    ///
    /// @param subject what a message calls it
    /// @param loop whether the handle is used by a loop over `tree`, rather than by `tree` itself
    /// @param detachable whether its type has `detach()`
    record Site(Tree tree, String subject, boolean loop, boolean detachable) {
        static Site ofLoop(Tree iterable) {
            return new Site(iterable, "this loop", true, false);
        }
    }

    /// The call that moved, closed or changed an owner.
    ///
    /// @param failure how a later use of the owner fails, or `STALE` if only its borrows ended
    /// @param owner what a message calls the owner
    /// @param direct false if a helper method or a method of the user's class did it
    record Cause(Failure failure, String owner, Tree call, boolean direct) {}
}

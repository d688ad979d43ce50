/// Finds uses of moved and closed owners and of stale borrows, one top-level class at a time.
///
/// 1. `Statements`, `Expressions` and `Calls` reduce each body to a `Graph` of the few `Step`s that matter. What a call
///    does comes from its annotations (`Effects`) and, for a helper in the same class, from its code (`Summaries`).
///    `Fields` lets final fields be followed as local variables are.
/// 2. `Verdicts` runs the abstract state, `Handles`, over that graph. `Leaks` looks for owners that are never closed.
/// 3. `Expectations` drops what a test does on purpose, and `Messages` words the rest.
///
/// A dead handle stays dead, so code that the checker cannot see may hide a mistake, but never makes a finding false.
/// For the same reason it is always safe to forget a fact, or to add a path to the graph.
@NullMarked
package dev.arraylike.check;

import org.jspecify.annotations.NullMarked;

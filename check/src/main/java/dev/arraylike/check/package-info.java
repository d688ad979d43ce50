/// Finds uses of moved and closed owners, and of stale borrows, one method at a time.
///
/// `Statements`, `Expressions` and `Calls` reduce a body to a `Graph` of the few `Step`s that matter, guided by the
/// `Effects` that annotations declare. `Verdicts` then runs the `Handles` over that graph, and `Messages` words what it
/// finds.
///
/// A dead handle stays dead, so code that the checker cannot see may hide a mistake, but never makes a finding false.
/// For the same reason it is always safe to forget a fact, or to add a path to the graph.
@NullMarked
package dev.arraylike.check;

import org.jspecify.annotations.NullMarked;

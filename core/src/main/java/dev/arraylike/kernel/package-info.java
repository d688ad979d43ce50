/// The loops, in a package for each job. Not exported, and not API. This one has what they all share.
///
/// A job has one public class. Its scalar and vector versions are package-private, and it chooses between them.
///
/// A kernel sees no container. An operand is a *storage*, which is a primitive array or a `MemorySegment`, and the
/// index of its first element: `(a, i)` and `(b, j)`, each with `n` elements. These travel as separate arguments so
/// that a call allocates nothing. The caller has checked the ranges and keeps the memory reachable.
///
/// Vector loops load from either storage, and the JIT moves the test for which it is out of the loop. It does not do
/// so reliably for scalar loops, which therefore work on arrays only and pass segments through a scratch array.
///
/// A class named `…Vector…` or `…Lanes` uses the Vector API, and is loaded only when that is enabled.
@NullMarked
package dev.arraylike.kernel;

import org.jspecify.annotations.NullMarked;

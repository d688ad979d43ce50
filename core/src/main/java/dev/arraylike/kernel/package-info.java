/// The loops over elements, with a subpackage for each job. This package holds what they share. None of it is exported
/// or part of the API.
///
/// Each job has one public class, which chooses between a package-private scalar version and a package-private vector
/// version.
///
/// A kernel never sees a container. An operand is a *storage*, which is a primitive array or a `MemorySegment`, plus
/// the index of its first element. By convention the operands are `(a, i)` and `(b, j)`, each with `n` elements. They
/// are separate arguments so that a call allocates nothing. The caller has checked the ranges and keeps the memory
/// reachable.
///
/// Vector loops load from arrays and segments directly, because the JIT hoists the test of the storage type out of the
/// loop (loop unswitching). It does not do so reliably for scalar loops. Those work on arrays only, and copy segments
/// through a scratch array.
///
/// Outside the `jvm` package, a class named `…Vector…` or `…Lanes` uses the Vector API, and is loaded only if vectors
/// are enabled.
@NullMarked
package dev.arraylike.kernel;

import org.jspecify.annotations.NullMarked;

/// Algorithms over any view: selection, statistics and casts. NumPy is their model.
///
/// The rules of the package [dev.arraylike] hold here too. A view that is not contiguous is copied first. What returns
/// an
/// owner is limited to `int` lengths, and otherwise throws [dev.arraylike.CapacityException].
@NullMarked
package dev.arraylike.numeric;

import org.jspecify.annotations.NullMarked;

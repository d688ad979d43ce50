/// Algorithms over any view: selection, mapping, statistics, casts, binary heaps and sorted lists. Most are modelled on
/// NumPy.
///
/// The rules of the package [dev.arraylike] hold here too. A view that is not contiguous is copied first, and a target
/// that is not contiguous is edited through temporary copies. A method that returns an owner throws
/// [dev.arraylike.CapacityException] if the result is too long for an array.
@NullMarked
package dev.arraylike.numeric;

import org.jspecify.annotations.NullMarked;

/// Minima and maxima, and their indexes.
@NullMarked
package dev.arraylike.kernel.extremes;

import org.jspecify.annotations.NullMarked;

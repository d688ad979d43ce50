/// Sums, dot products, distances and means.
@NullMarked
package dev.arraylike.kernel.sums;

import org.jspecify.annotations.NullMarked;

/// Selecting elements by index, by a mask or by rank.
@NullMarked
package dev.arraylike.kernel.select;

import org.jspecify.annotations.NullMarked;

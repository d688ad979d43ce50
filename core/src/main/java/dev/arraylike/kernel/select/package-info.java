/// Selecting elements by index, by a mask or by rank. Also writing elements by index, and dropping repeated elements.
@NullMarked
package dev.arraylike.kernel.select;

import org.jspecify.annotations.NullMarked;

/// Counting elements by a digit, and dealing them out by it.
@NullMarked
package dev.arraylike.kernel.digits;

import org.jspecify.annotations.NullMarked;

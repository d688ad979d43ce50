/// The stable merge sort, for orders that a comparator defines.
@NullMarked
package dev.arraylike.kernel.merge;

import org.jspecify.annotations.NullMarked;

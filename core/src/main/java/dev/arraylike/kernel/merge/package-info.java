/// The stable merge sort, for orders that a comparator defines. Also the merge, union, intersection and difference of
/// two sorted ranges.
@NullMarked
package dev.arraylike.kernel.merge;

import org.jspecify.annotations.NullMarked;

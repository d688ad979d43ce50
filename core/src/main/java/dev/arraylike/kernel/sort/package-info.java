/// What orders a range: sorting and selection, direct, indirect or by a comparator.
@NullMarked
package dev.arraylike.kernel.sort;

import org.jspecify.annotations.NullMarked;

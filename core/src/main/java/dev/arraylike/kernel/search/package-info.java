/// Searching, counting, comparing and hashing the values of a range.
@NullMarked
package dev.arraylike.kernel.search;

import org.jspecify.annotations.NullMarked;

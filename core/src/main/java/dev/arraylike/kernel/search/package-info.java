/// What reads a range to find or compare values: searching, counting, equality, order and hashing.
@NullMarked
package dev.arraylike.kernel.search;

import org.jspecify.annotations.NullMarked;

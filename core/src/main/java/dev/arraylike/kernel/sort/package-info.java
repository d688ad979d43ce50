/// Sorting and selection, direct or indirect.
@NullMarked
package dev.arraylike.kernel.sort;

import org.jspecify.annotations.NullMarked;

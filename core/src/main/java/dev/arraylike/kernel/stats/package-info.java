/// Statistics of any numeric type, computed in `double`.
@NullMarked
package dev.arraylike.kernel.stats;

import org.jspecify.annotations.NullMarked;

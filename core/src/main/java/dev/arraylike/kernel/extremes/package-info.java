/// The least and the greatest element, and where they are.
@NullMarked
package dev.arraylike.kernel.extremes;

import org.jspecify.annotations.NullMarked;

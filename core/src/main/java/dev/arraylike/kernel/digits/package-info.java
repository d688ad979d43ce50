/// The counting and distribution passes of radix sorts.
@NullMarked
package dev.arraylike.kernel.digits;

import org.jspecify.annotations.NullMarked;

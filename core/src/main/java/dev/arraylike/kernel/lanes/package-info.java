/// Vectors of each element type, to and from either storage. Only the vector version of a kernel uses these.
@NullMarked
package dev.arraylike.kernel.lanes;

import org.jspecify.annotations.NullMarked;

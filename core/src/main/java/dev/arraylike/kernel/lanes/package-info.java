/// Vector loads and stores for each element type, on arrays and segments. Only the vector versions of kernels use
/// these.
@NullMarked
package dev.arraylike.kernel.lanes;

import org.jspecify.annotations.NullMarked;

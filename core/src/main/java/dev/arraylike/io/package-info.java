/// Moves elements through channels, and to and from NumPy's `.npy` files. To map a raw file, see
/// [dev.arraylike.DoubleOffHeapBox#map].
@NullMarked
package dev.arraylike.io;

import org.jspecify.annotations.NullMarked;

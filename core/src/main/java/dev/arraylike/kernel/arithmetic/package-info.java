/// Arithmetic that updates each element in place.
@NullMarked
package dev.arraylike.kernel.arithmetic;

import org.jspecify.annotations.NullMarked;

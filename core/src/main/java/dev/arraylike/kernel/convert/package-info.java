/// Conversions between element types.
@NullMarked
package dev.arraylike.kernel.convert;

import org.jspecify.annotations.NullMarked;

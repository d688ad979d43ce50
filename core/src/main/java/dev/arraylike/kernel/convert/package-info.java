/// What turns elements of one type into those of another.
@NullMarked
package dev.arraylike.kernel.convert;

import org.jspecify.annotations.NullMarked;

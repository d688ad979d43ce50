/// A borrow as a sequence: a stream of its elements, or its chunks and other pieces.
@NullMarked
package dev.arraylike.internal.streams;

import org.jspecify.annotations.NullMarked;

/// Sequences over a borrow: streams of its elements, and iterators over its chunks and other pieces.
@NullMarked
package dev.arraylike.internal.streams;

import org.jspecify.annotations.NullMarked;

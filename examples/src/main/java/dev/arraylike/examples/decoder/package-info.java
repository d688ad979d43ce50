/// A message decoder that borrows its input, and its twin that owns.
@NullMarked
package dev.arraylike.examples.decoder;

import org.jspecify.annotations.NullMarked;

/// A scanner over one fixed buffer.
@NullMarked
package dev.arraylike.examples.scanner;

import org.jspecify.annotations.NullMarked;

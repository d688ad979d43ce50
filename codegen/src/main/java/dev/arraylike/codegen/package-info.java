/// The processor's entry point.
@NullMarked
package dev.arraylike.codegen;

import org.jspecify.annotations.NullMarked;

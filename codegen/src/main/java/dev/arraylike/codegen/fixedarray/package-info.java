/// The generator for `@FixedArray`.
@NullMarked
package dev.arraylike.codegen.fixedarray;

import org.jspecify.annotations.NullMarked;

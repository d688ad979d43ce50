/// The generator for `@SmallVec`.
@NullMarked
package dev.arraylike.codegen.smallvec;

import org.jspecify.annotations.NullMarked;

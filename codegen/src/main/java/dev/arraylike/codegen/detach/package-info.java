/// The generator for `@Detach`.
@NullMarked
package dev.arraylike.codegen.detach;

import org.jspecify.annotations.NullMarked;

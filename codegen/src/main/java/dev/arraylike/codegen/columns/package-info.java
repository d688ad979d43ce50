/// The generator for `@Columns`.
@NullMarked
package dev.arraylike.codegen.columns;

import org.jspecify.annotations.NullMarked;

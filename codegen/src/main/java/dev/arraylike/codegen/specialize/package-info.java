/// `@Specialize`, which rewrites a prototype token by token.
@NullMarked
package dev.arraylike.codegen.specialize;

import org.jspecify.annotations.NullMarked;

/// The code that all generators share: element types, annotation values, errors and output.
@NullMarked
package dev.arraylike.codegen.shared;

import org.jspecify.annotations.NullMarked;

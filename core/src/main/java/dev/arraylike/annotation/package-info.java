/// The annotations that `arraylike-codegen` turns into classes during your build, those that the ownership checker
/// reads, and `@JsonArray` for Jackson.
@NullMarked
package dev.arraylike.annotation;

import org.jspecify.annotations.NullMarked;

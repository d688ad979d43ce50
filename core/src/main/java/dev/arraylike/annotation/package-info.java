/// The annotations that `arraylike-codegen` turns into classes during your build.
@NullMarked
package dev.arraylike.annotation;

import org.jspecify.annotations.NullMarked;

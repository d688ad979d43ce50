/// A particle simulation on columns.
@NullMarked
package dev.arraylike.examples.particles;

import org.jspecify.annotations.NullMarked;

/// Reading, writing, copying and reordering the elements of arrays and segments, without looking at their values. Every
/// other kernel builds on these.
@NullMarked
package dev.arraylike.kernel.memory;

import org.jspecify.annotations.NullMarked;

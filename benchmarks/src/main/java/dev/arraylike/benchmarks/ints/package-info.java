/// Loops, growth and searches over ints, beside each peer.
@NullMarked
package dev.arraylike.benchmarks.ints;

import org.jspecify.annotations.NullMarked;

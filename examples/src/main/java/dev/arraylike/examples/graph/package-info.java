/// A graph in compressed rows, with a breadth-first search and shortest paths.
@NullMarked
package dev.arraylike.examples.graph;

import org.jspecify.annotations.NullMarked;

/// A graph in compressed rows, and a breadth-first search of it.
@NullMarked
package dev.arraylike.examples.graph;

import org.jspecify.annotations.NullMarked;

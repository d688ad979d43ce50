/// Finding similar embeddings in a mapped file.
@NullMarked
package dev.arraylike.examples.search;

import org.jspecify.annotations.NullMarked;

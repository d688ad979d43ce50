/// The functional interfaces and primitive iterators that the JDK lacks, named as the JDK would name them.
@NullMarked
package dev.arraylike.function;

import org.jspecify.annotations.NullMarked;

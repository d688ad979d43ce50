/// Classes that probe or steer the JVM: whether to use vectors, what the JIT may inline, and which type profile a loop
/// gets.
@NullMarked
package dev.arraylike.kernel.jvm;

import org.jspecify.annotations.NullMarked;

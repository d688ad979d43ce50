/// What probes or steers the JVM: whether vectors pay, what the JIT may inline, and which profile a loop gets.
@NullMarked
package dev.arraylike.kernel.jvm;

import org.jspecify.annotations.NullMarked;

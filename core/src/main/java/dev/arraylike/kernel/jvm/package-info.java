/// What probes or steers the JVM: whether vectors pay, and what the JIT may inline.
@NullMarked
package dev.arraylike.kernel.jvm;

import org.jspecify.annotations.NullMarked;

/// Times every public operation beside plain code, and lists the worst first.
@NullMarked
package dev.arraylike.benchmarks.sweep;

import org.jspecify.annotations.NullMarked;

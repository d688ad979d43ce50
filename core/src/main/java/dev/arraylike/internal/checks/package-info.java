/// Checks of arguments and borrows, the choice of capacities, and the tracing of misuse.
@NullMarked
package dev.arraylike.internal.checks;

import org.jspecify.annotations.NullMarked;

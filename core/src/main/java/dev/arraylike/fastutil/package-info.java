/// Bridges to fastutil's lists. Only this package needs fastutil; add that dependency yourself.
@NullMarked
package dev.arraylike.fastutil;

import org.jspecify.annotations.NullMarked;

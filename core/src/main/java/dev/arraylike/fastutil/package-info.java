/// Bridges to fastutil's lists. This package alone needs fastutil, which you add as a dependency yourself.
@NullMarked
package dev.arraylike.fastutil;

import org.jspecify.annotations.NullMarked;

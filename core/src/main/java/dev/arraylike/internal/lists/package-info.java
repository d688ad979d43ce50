/// A container as a `java.util.List`.
@NullMarked
package dev.arraylike.internal.lists;

import org.jspecify.annotations.NullMarked;

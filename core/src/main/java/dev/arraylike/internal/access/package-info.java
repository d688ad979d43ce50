/// Gives `numeric` and `io` access to the storage of a container, which the public API hides. This is the only internal
/// package that depends on the containers.
@NullMarked
package dev.arraylike.internal.access;

import org.jspecify.annotations.NullMarked;

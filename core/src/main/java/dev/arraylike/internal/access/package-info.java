/// How `numeric` and `io` reach the storage of a container, which its public methods rightly hide. It is the one
/// internal package that stands above the containers.
@NullMarked
package dev.arraylike.internal.access;

import org.jspecify.annotations.NullMarked;

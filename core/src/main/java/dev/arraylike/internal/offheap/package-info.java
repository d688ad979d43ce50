/// Native and mapped memory: allocating it, lending it as segments and buffers, and freeing it.
@NullMarked
package dev.arraylike.internal.offheap;

import org.jspecify.annotations.NullMarked;

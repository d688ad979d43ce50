/// One class over several kinds of storage and two element types.
@NullMarked
package dev.arraylike.examples.ball;

import org.jspecify.annotations.NullMarked;

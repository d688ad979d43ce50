/// Classes that hold either borrowed or owned data.
@NullMarked
package dev.arraylike.examples.sharing;

import org.jspecify.annotations.NullMarked;

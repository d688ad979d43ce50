/// What Java serialization, Jackson, Gson and Kryo need of the containers.
@NullMarked
package dev.arraylike.internal.serial;

import org.jspecify.annotations.NullMarked;

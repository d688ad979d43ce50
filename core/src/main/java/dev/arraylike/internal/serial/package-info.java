/// Support for serializing the containers with Java serialization, Jackson, Gson and Kryo.
@NullMarked
package dev.arraylike.internal.serial;

import org.jspecify.annotations.NullMarked;

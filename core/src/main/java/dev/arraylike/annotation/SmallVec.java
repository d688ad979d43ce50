package dev.arraylike.annotation;

import java.lang.annotation.ElementType;
import java.lang.annotation.Repeatable;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/// Generates a growable container that is a single object while it is short: Rust's `SmallVec`. It lands in the
/// package of what it annotates.
///
/// ```java
/// @SmallVec(name = "Payload", element = byte.class, inline = 16)
/// class Containers {}
/// ```
///
/// The class is a `ByteVecLike`, or the like for its element type, with `of`, `copyOf` and `isSpilled`. Once it
/// outgrows its fields it spills to a vec, for good. Until then `asSlice` lends a copy, so most full passes
/// allocate one.
@Repeatable(SmallVec.List.class)
@Retention(RetentionPolicy.SOURCE)
@Target({ElementType.TYPE, ElementType.PACKAGE})
public @interface SmallVec {
    /// The simple name of the class.
    String name();

    /// The primitive type of the elements.
    Class<?> element();

    /// How many elements fit in the object itself, from 1 to 64.
    int inline();

    /// Lets the annotation be repeated.
    @Retention(RetentionPolicy.SOURCE)
    @Target({ElementType.TYPE, ElementType.PACKAGE})
    @interface List {
        /// The annotations.
        SmallVec[] value();
    }
}

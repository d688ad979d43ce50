package dev.arraylike.annotation;

import java.lang.annotation.ElementType;
import java.lang.annotation.Repeatable;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/// Generates a growable container that is a single object while it is short, like Rust's `SmallVec`. The class is
/// generated in the package of the annotated element.
///
/// ```java
/// @SmallVec(name = "Payload", element = byte.class, inline = 16)
/// class Containers {}
/// ```
///
/// The class implements the `VecLike` interface for its element type, such as `ByteVecLike`. It has `of`, `copyOf` and
/// `isSpilled`. When it outgrows its fields, it permanently moves (*spills*) its elements to a vec. Until then
/// `asSlice` returns a copy, so most full passes allocate.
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

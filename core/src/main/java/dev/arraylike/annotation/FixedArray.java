package dev.arraylike.annotation;

import java.lang.annotation.ElementType;
import java.lang.annotation.Repeatable;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/// Generates a container with its length in its type: Rust's `[T; N]`. It lands in the package of what it annotates.
///
/// ```java
/// @FixedArray(name = "Point3", element = double.class, length = 3)
/// class Containers {}
/// ```
///
/// The class is a `DoubleArrayLike`, or the like for its element type, with `LENGTH`, a constructor that zeroes,
/// `fromFn`, `copyOf` and `copy`. Up to 16 elements live in fields, with `of(x, y, z)` and arithmetic that is
/// unrolled and allocates nothing. More live in an array, with `adopt` and `asMutSlice`.
@Repeatable(FixedArray.List.class)
@Retention(RetentionPolicy.SOURCE)
@Target({ElementType.TYPE, ElementType.PACKAGE})
public @interface FixedArray {
    /// The simple name of the class.
    String name();

    /// The primitive type of the elements.
    Class<?> element();

    /// The number of elements, at least 1.
    int length();

    /// Lets the annotation be repeated.
    @Retention(RetentionPolicy.SOURCE)
    @Target({ElementType.TYPE, ElementType.PACKAGE})
    @interface List {
        /// The annotations.
        FixedArray[] value();
    }
}

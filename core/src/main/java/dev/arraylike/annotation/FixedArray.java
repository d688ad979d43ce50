package dev.arraylike.annotation;

import java.lang.annotation.ElementType;
import java.lang.annotation.Repeatable;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/// Generates a container whose length is part of its type, like Rust's `[T; N]`. The class is generated in the package
/// of the annotated element.
///
/// ```java
/// @FixedArray(name = "Point3", element = double.class, length = 3)
/// class Containers {}
/// ```
///
/// The class implements the `ArrayLike` interface for its element type, such as `DoubleArrayLike`. It has `LENGTH`,
/// `fromFn`, `copyOf`, `copy`, and a constructor that sets every element to zero.
///
/// Up to 16 elements are stored in fields. The class then has `of(x, y, z)`, and its arithmetic is unrolled and
/// allocates nothing. More elements are stored in an array, and the class has `adopt` and `asMutSlice`.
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

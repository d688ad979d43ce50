package dev.arraylike.annotation;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/// Makes [Specialize] replace a type by the type that sums are computed in. That is `long` for the integral types, and
/// the element type itself for `float` and `double`.
///
/// ```java
/// @Wide double total = samples.sum();     // long total in the int version
/// @Wide DoubleVec sums = new DoubleVec(); // LongVec, on both sides
/// ```
@Retention(RetentionPolicy.SOURCE)
@Target({ElementType.TYPE_USE, ElementType.LOCAL_VARIABLE})
public @interface Wide {}

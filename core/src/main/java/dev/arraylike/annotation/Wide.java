package dev.arraylike.annotation;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/// Makes [Specialize] turn a type into the one that sums are computed in: `long` for the integral types, and the
/// element type for `float` and `double`.
///
/// ```java
/// @Wide double total = samples.sum();     // long total in the int version
/// @Wide DoubleVec sums = new DoubleVec(); // LongVec, on both sides
/// ```
@Retention(RetentionPolicy.SOURCE)
@Target({ElementType.TYPE_USE, ElementType.LOCAL_VARIABLE})
public @interface Wide {}

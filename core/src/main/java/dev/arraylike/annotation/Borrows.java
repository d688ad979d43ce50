package dev.arraylike.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/// Declares that a method's result is a borrow. On a method, the result borrows from the receiver. On a parameter, it
/// borrows from that argument.
///
/// If that source is itself a borrow, the result ends with the borrows of the original owner. Do not use this on a
/// method that may return a copy.
///
/// ```java
/// static DoubleSlice tail(@Borrows DoubleVec values) { return values.slice(1, values.len()); }
/// ```
///
/// Only the ownership checker reads this annotation; it has no effect at run time. An overriding method must repeat it.
@Documented
@Retention(RetentionPolicy.CLASS)
@Target({ElementType.METHOD, ElementType.PARAMETER})
public @interface Borrows {}

package dev.arraylike.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/// The result borrows from this method's receiver, or from the argument for this parameter. A borrow of a
/// borrow ends with the first owner. A method that may return a copy must not have it.
///
/// ```java
/// static DoubleSlice tail(@Borrows DoubleVec values) { return values.slice(1, values.len()); }
/// ```
///
/// It informs the ownership checker, and changes nothing at run time. A method that overrides has to repeat it.
@Documented
@Retention(RetentionPolicy.CLASS)
@Target({ElementType.METHOD, ElementType.PARAMETER})
public @interface Borrows {}

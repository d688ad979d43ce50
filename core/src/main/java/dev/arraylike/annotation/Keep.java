package dev.arraylike.annotation;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/// Exempts a declaration or a use of a type from [Specialize].
///
/// ```java
/// private @Keep double weight = Double.NaN;           // the variable, with its initialiser
/// @Keep static double half(double x) { ... }          // first: the whole method
/// public @Keep double mean(DoubleArrayView v) { ... } // after a modifier: only the return type
/// (@Keep double) total                                // one use of a type
/// ```
///
/// A kept declaration also keeps its name, wherever the prototype uses it.
@Retention(RetentionPolicy.SOURCE)
@Target({
    ElementType.TYPE_USE,
    ElementType.METHOD,
    ElementType.CONSTRUCTOR,
    ElementType.FIELD,
    ElementType.PARAMETER,
    ElementType.LOCAL_VARIABLE
})
public @interface Keep {}

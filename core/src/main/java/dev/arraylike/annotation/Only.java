package dev.arraylike.annotation;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/// Limits a member of a [Specialize] prototype to the copies for some types. The prototype itself always has it.
///
/// ```java
/// @Only({float.class, double.class})
/// boolean hasNaN() { ... }
/// ```
@Retention(RetentionPolicy.SOURCE)
@Target({ElementType.METHOD, ElementType.CONSTRUCTOR, ElementType.FIELD, ElementType.TYPE})
public @interface Only {
    /// The primitive types whose copies have the member.
    Class<?>[] value();
}

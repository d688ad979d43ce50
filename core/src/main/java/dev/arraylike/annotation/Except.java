package dev.arraylike.annotation;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/// Leaves a member of a [Specialize] prototype out of the copies for the listed types. It is the opposite of [Only]. On
/// the prototype itself, it means that those types get no copy.
///
/// ```java
/// @Except(boolean.class)
/// double largest() { ... }
/// ```
@Retention(RetentionPolicy.SOURCE)
@Target({ElementType.METHOD, ElementType.CONSTRUCTOR, ElementType.FIELD, ElementType.TYPE})
public @interface Except {
    /// The primitive types to leave out. They must not include the prototype's own type.
    Class<?>[] value();
}

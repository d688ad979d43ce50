package dev.arraylike.annotation;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/// Leaves a member of a [Specialize] prototype out of the copies for some types: the complement of [Only]. On the
/// prototype itself, it leaves out those whole copies.
///
/// ```java
/// @Except(boolean.class)
/// double largest() { ... }
/// ```
@Retention(RetentionPolicy.SOURCE)
@Target({ElementType.METHOD, ElementType.CONSTRUCTOR, ElementType.FIELD, ElementType.TYPE})
public @interface Except {
    /// The primitive types to leave out. The prototype's own cannot be among them.
    Class<?>[] value();
}

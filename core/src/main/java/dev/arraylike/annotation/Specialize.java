package dev.arraylike.annotation;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/// Derives copies of a top-level class, interface, record or enum for other primitive types.
///
/// ```java
/// @Specialize(from = double.class, to = {float.class, int.class})
/// public final class DoublePeak {   // also FloatPeak and IntPeak
///     private final DoubleArrayView samples;
///     private double highest;
/// }
/// ```
///
/// Each copy replaces the keyword (`double`), the box class (`Double`) and the word within an identifier (`DoubleVec`,
/// `nextDouble`, `JAVA_DOUBLE`). It does so in code and in the code references of comments. Other words (`doubled`),
/// literals and prose are unchanged, and so are line numbers. [Keep], [Wide], [Only] and [Except] mark the exceptions.
@Retention(RetentionPolicy.SOURCE)
@Target(ElementType.TYPE)
public @interface Specialize {
    /// The primitive type that the prototype is written for. The prototype's name must contain that type's name, as
    /// `DoublePeak` contains `Double`.
    Class<?> from() default double.class;

    /// The primitive types to derive a copy for. The default is every other primitive type, except those that
    /// [Except] lists.
    Class<?>[] to() default {};
}

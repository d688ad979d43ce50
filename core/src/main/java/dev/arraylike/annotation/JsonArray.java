package dev.arraylike.annotation;

import com.fasterxml.jackson.annotation.JacksonAnnotationsInside;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/// Makes Jackson 2 and 3 treat a container as a plain JSON array, in code that need not depend on Jackson. The
/// library's containers and the generated ones have it. A container of your own needs it in three places:
///
/// ```java
/// @JsonArray // hides every getter, setter and field
/// final class Readings implements DoubleArrayView {
///     @JsonArray // reads
///     private Readings(Iterable<Double> elements) { ... }
///
///     @JsonArray // writes
///     List<Double> toJson() { return asList(); }
/// }
/// ```
///
/// Jackson refuses to read a container that lacks the constructor. Asked to merge into a container, it
/// replaces it.
@JacksonAnnotationsInside
@JacksonSettings
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.TYPE, ElementType.CONSTRUCTOR, ElementType.METHOD})
public @interface JsonArray {}

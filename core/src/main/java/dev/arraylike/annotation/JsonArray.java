package dev.arraylike.annotation;

import com.fasterxml.jackson.annotation.JacksonAnnotationsInside;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/// Makes Jackson 2 and 3 treat a container as a plain JSON array. Your code need not depend on Jackson to use it. The
/// library's containers and generated containers already have it. On a container of your own, put it in three places:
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
/// Without the constructor, reading the container fails. If Jackson is asked to merge into a container, it replaces the
/// container instead.
@JacksonAnnotationsInside
@JacksonSettings
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.TYPE, ElementType.CONSTRUCTOR, ElementType.METHOD})
public @interface JsonArray {}

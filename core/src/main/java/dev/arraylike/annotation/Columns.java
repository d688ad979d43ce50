package dev.arraylike.annotation;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/// Generates a growable container of a record, with one column for each component: a struct of arrays.
///
/// ```java
/// @Columns record Particle(double x, double y, int id) {}
/// ```
///
/// `ParticleVec` is an [dev.arraylike.ObjectVecLike] of particles, with `push(x, y, id)` and `move()`, and for each
/// component `getX(i)`, `setX(i, x)`, `xColumn()` and `sortByX()`. All columns change together or not at all.
///
/// `push` and the setters run the record's constructor, so its checks hold. A column slice writes without it, and a
/// value that it rejects then makes `get` throw.
@Retention(RetentionPolicy.SOURCE)
@Target(ElementType.TYPE)
public @interface Columns {
    /// Whether to also generate `ParticleOffHeapVec`, for which every component has to be primitive.
    boolean offHeap() default false;
}

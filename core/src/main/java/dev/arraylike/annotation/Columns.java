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
/// This generates `ParticleVec`, an [dev.arraylike.ObjectVecLike] of particles with `push(x, y, id)` and `move()`. Each
/// component gets methods such as `getX(i)`, `setX(i, x)`, `xColumn()` and `sortByX()`. All columns change together or
/// not at all.
///
/// `push` and the setters run the record's constructor, so its checks apply. A write through a column slice skips the
/// constructor. If the constructor rejects a value written that way, `get` throws for that row.
@Retention(RetentionPolicy.SOURCE)
@Target(ElementType.TYPE)
public @interface Columns {
    /// Whether to also generate `ParticleOffHeapVec`. If so, every component must be primitive.
    boolean offHeap() default false;
}

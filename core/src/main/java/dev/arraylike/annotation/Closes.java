package dev.arraylike.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/// Declares that a call closes a handle whenever it returns normally. On a method, the handle is the receiver. On a
/// parameter, it is that argument. The handle may already be closed or moved before the call.
///
/// Only the ownership checker reads this annotation; it has no effect at run time. An overriding method must repeat it.
@Documented
@Retention(RetentionPolicy.CLASS)
@Target({ElementType.METHOD, ElementType.PARAMETER})
public @interface Closes {}

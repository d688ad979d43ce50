package dev.arraylike.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/// Declares that a call ends all borrows of a container whenever it returns normally. On a method, the container is the
/// receiver. On a parameter, it is that argument. Do not use this on a method that only sometimes changes the length.
///
/// Only the ownership checker reads this annotation; it has no effect at run time. An overriding method must repeat it.
@Documented
@Retention(RetentionPolicy.CLASS)
@Target({ElementType.METHOD, ElementType.PARAMETER})
public @interface EndsBorrows {}

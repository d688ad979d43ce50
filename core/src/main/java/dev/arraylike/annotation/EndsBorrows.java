package dev.arraylike.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/// The borrows of this method's receiver, or of the argument for this parameter, end whenever the call returns
/// normally. A method that only sometimes changes the length must not have it.
///
/// It informs the ownership checker, and changes nothing at run time. A method that overrides has to repeat it.
@Documented
@Retention(RetentionPolicy.CLASS)
@Target({ElementType.METHOD, ElementType.PARAMETER})
public @interface EndsBorrows {}

package dev.arraylike.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/// The receiver of this method, or the argument for this parameter, is closed whenever the call returns
/// normally. It may have been closed or moved before.
///
/// It informs the ownership checker, and changes nothing at run time. A method that overrides has to repeat it.
@Documented
@Retention(RetentionPolicy.CLASS)
@Target({ElementType.METHOD, ElementType.PARAMETER})
public @interface Closes {}

package dev.arraylike.annotation;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/// Generates a method that copies what a record borrows, so that the copy outlives the buffers behind it.
///
/// ```java
/// @Detach record Packet(int id, ByteSlice data) {}   // PacketDetacher.detach(packet)
/// ```
///
/// The method treats each component according to its declared type:
///
/// - Slices, cows and other `@Detach` records are copied. So is a `List`, `Collection`, `Iterable` or `Optional` of
///   these or of plain values.
/// - An arc gets a new handle, which you must close.
/// - Owners and plain values are shared with the original.
/// - Any other type that may borrow is a compile error.
/// - A type that does not show whether it borrows, such as `Object` or a map of lists, is shared.
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
public @interface Detach {}

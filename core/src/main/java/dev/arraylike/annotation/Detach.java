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
/// It copies slices, cows, other `@Detach` records, and any `List`, `Collection`, `Iterable` or `Optional` of these or
/// of plain values. An arc gets a new handle, which you close. Owners and plain values are shared with the original.
/// A component whose type shows that it may borrow in any other way is a compile error. One whose type shows nothing,
/// such as `Object` or a map of lists, is shared.
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
public @interface Detach {}

/// Property-based tests for containers, and for code that takes them. Each class exists for all eight types.
///
/// - To test a container of your own, implement [dev.arraylike.testkit.DoubleArrayViewContract],
///   [dev.arraylike.testkit.DoubleArrayLikeContract] or [dev.arraylike.testkit.DoubleVecLikeContract].
/// - To test a function, take a `@ForAll DoubleArrayView`, or call [dev.arraylike.testkit.DoubleStorages].
@NullMarked
package dev.arraylike.testkit;

import org.jspecify.annotations.NullMarked;

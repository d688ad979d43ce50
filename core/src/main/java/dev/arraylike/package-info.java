/// Primitive array containers, with Rust's vocabulary: an owner holds the elements, and a slice borrows them.
///
/// Each of the eight primitive types has the same family, and references have a smaller one. For `double`:
///
/// | Need | Class |
/// |---|---|
/// | To accept any of them | [dev.arraylike.DoubleArrayView], [dev.arraylike.DoubleArrayLike] |
/// | A fixed length | [dev.arraylike.DoubleBox], [dev.arraylike.DoubleOffHeapBox] |
/// | To grow | [dev.arraylike.DoubleVec], [dev.arraylike.DoubleArrayVec], [dev.arraylike.DoubleOffHeapVec] |
/// | Part of one, or of an array | [dev.arraylike.DoubleSlice], [dev.arraylike.DoubleMutSlice] |
/// | To share, or to copy on write | [dev.arraylike.DoubleArc], [dev.arraylike.DoubleCow] |
///
/// ## Names
///
/// `as…` borrows, `to…` copies, and `into…` consumes its receiver. `of` and `copyOf` copy, `wrap` borrows the
/// caller's storage, and `adopt` takes it over. Ranges are `[from, to)`.
///
/// ## What every method guarantees
///
/// - A moved handle throws [dev.arraylike.UseAfterMoveException] and a closed one
///   [dev.arraylike.UseAfterCloseException].
/// - A move, a close, and every completed call that can change length or capacity end all borrows. Using one then
///   throws [dev.arraylike.StaleBorrowException]. Writing an element ends nothing.
/// - A refused call changes nothing and ends no borrow.
/// - A source that overlaps its destination acts as if it had been copied first.
/// - A null argument is a `NullPointerException`, and a negative length or capacity an `IllegalArgumentException`.
/// - Owners are not thread-safe, but any number of threads may read one, or write to disjoint slices of it. A race
///   may throw or give a wrong value. It never reads memory that an owner freed.
@NullMarked
package dev.arraylike;

import org.jspecify.annotations.NullMarked;

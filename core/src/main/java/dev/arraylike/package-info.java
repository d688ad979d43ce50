/// Primitive array containers, with Rust's vocabulary: an owner holds the elements, and a slice borrows them.
///
/// Each of the eight primitive types has the same family of classes. References have a smaller family, such as
/// [dev.arraylike.ObjectVec]. These are the classes for `double`:
///
/// | Need | Class |
/// |---|---|
/// | To accept any container | [dev.arraylike.DoubleArrayView], [dev.arraylike.DoubleArrayLike] |
/// | A fixed length | [dev.arraylike.DoubleBox], [dev.arraylike.DoubleOffHeapBox] |
/// | To grow | [dev.arraylike.DoubleVec], [dev.arraylike.DoubleArrayVec], [dev.arraylike.DoubleOffHeapVec] |
/// | A queue | [dev.arraylike.DoubleDeque] |
/// | Part of a container or array | [dev.arraylike.DoubleSlice], [dev.arraylike.DoubleMutSlice] |
/// | To share, or to copy on write | [dev.arraylike.DoubleArc], [dev.arraylike.DoubleCow] |
///
/// The page of each container class has a table of its common operations.
///
/// ## Class tree
///
/// ```text
/// Lender *
/// +- DoubleContainer *                 implements DoubleArrayView
/// |  +- DoubleArc
/// |  +- DoubleCow
/// |  +- DoubleOwner *                  implements DoubleArrayLike
/// |     +- DoubleBox
/// |     +- DoubleOffHeapBox
/// |     +- DoubleGrowable *            implements DoubleVecLike
/// |        +- DoubleOffHeapVec
/// |        +- DoubleHeapGrowable *
/// |           +- DoubleVec
/// |           +- DoubleArrayVec
/// +- DoubleDeque                       implements DoubleVecLike
/// +- ObjectCow                         implements ObjectArrayView
/// +- ObjectOwner *                     implements ObjectArrayLike
/// |  +- ObjectBox
/// |  +- ObjectGrowable *               implements ObjectVecLike
/// |     +- ObjectVec
/// |     +- ObjectArrayVec
/// +- ObjectDeque                       implements ObjectVecLike
///
/// DoubleSlice                          implements DoubleArrayView
/// +- DoubleMutSlice                    implements DoubleArrayLike
///
/// ObjectSlice                          implements ObjectArrayView
/// +- ObjectMutSlice                    implements ObjectArrayLike
/// ```
///
/// The classes marked `*` are base classes, which only share code. You cannot extend them, and they are not meant for
/// parameters. They are public so that an expression such as `Stream.of(box, vec)` has a type that you can access.
///
/// For a parameter, use the first of these interfaces that is enough. Each extends the interface above it.
///
/// | The method | Parameter type | For references |
/// |---|---|---|
/// | Only reads | [dev.arraylike.DoubleArrayView] | [dev.arraylike.ObjectArrayView] |
/// | Writes elements | [dev.arraylike.DoubleArrayLike] | [dev.arraylike.ObjectArrayLike] |
/// | Changes the length | [dev.arraylike.DoubleVecLike] | [dev.arraylike.ObjectVecLike] |
///
/// If the method needs an operation that these lack, such as `chunks` or `move`, take a slice or the concrete class.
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
/// - A call that is rejected, such as for a bad index, changes nothing and ends no borrow.
/// - A source that overlaps its destination acts as if it had been copied first.
/// - A null argument is a `NullPointerException`, and a negative length or capacity an `IllegalArgumentException`.
/// - Owners are not thread-safe, but any number of threads may read one, or write to disjoint slices of it. A race
///   may throw or give a wrong value. It never reads memory that an owner freed.
@NullMarked
package dev.arraylike;

import org.jspecify.annotations.NullMarked;

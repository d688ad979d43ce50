/// Passes numbers between ArrayLike and Apache Arrow without a copy.
///
/// | Class | Vector |
/// |---|---|
/// | [ByteArrow] | `TinyIntVector` |
/// | [ShortArrow] | `SmallIntVector` |
/// | [CharArrow] | `UInt2Vector` |
/// | [IntArrow] | `IntVector` |
/// | [LongArrow] | `BigIntVector` |
/// | [FloatArrow] | `Float4Vector` |
/// | [DoubleArrow] | `Float8Vector` |
@NullMarked
package dev.arraylike.arrow;

import org.jspecify.annotations.NullMarked;

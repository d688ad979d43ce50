package dev.arraylike.arrow;

import dev.arraylike.DoubleArc;
import dev.arraylike.DoubleOffHeapBox;
import dev.arraylike.annotation.Consumes;
import dev.arraylike.annotation.Except;
import dev.arraylike.annotation.Specialize;
import java.lang.foreign.MemorySegment;
import java.util.Objects;
import org.apache.arrow.memory.BufferAllocator;
import org.apache.arrow.memory.OutOfMemoryException;
import org.apache.arrow.memory.ReferenceManager;
import org.apache.arrow.vector.Float8Vector;

/// Passes `double` elements to and from Arrow, without a copy.
@Specialize
@Except(boolean.class)
public final class DoubleArrow {
    private DoubleArrow() {}

    /// Returns a handle to the values of `vector`, which the caller closes. It reads the validity bits, and no
    /// value.
    ///
    /// The buffer is retained until the last handle is closed, so the vector may be closed or grown meanwhile.
    /// Close the handles before the vector's allocator. Until the vector moves to another buffer, writes to it show
    /// through.
    ///
    /// @throws IllegalArgumentException if the vector has a null, naming the first
    public static DoubleArc borrow(Float8Vector vector) {
        MemorySegment values = Buffers.valuesOf(vector);
        ReferenceManager references = vector.getDataBuffer().getReferenceManager();
        references.retain();
        try {
            return DoubleArc.adopt(values, references::release);
        } catch (RuntimeException | Error refused) {
            references.release();
            throw refused;
        }
    }

    /// Moves the elements of `box` to a vector called `name`, which the caller closes. That frees them, and until
    /// then they count towards `allocator` too. It allocates one validity bit for each element.
    ///
    /// If it throws, `box` is as it was.
    ///
    /// @throws IllegalArgumentException if `box` is confined, is a mapped file, or has 2^31 elements or more
    /// @throws OutOfMemoryException if `allocator` would pass its limit
    public static Float8Vector export(@Consumes DoubleOffHeapBox box, String name, BufferAllocator allocator) {
        MemorySegment values = box.asMutSlice().asSegment();
        Float8Vector vector =
                new Float8Vector(Objects.requireNonNull(name, "name"), Objects.requireNonNull(allocator, "allocator"));
        Buffers.load(vector, values).freeWith(box.move()::close);
        return vector;
    }
}

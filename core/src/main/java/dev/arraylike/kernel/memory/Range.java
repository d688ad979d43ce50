package dev.arraylike.kernel.memory;

import static java.lang.ref.Reference.reachabilityFence;

import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;

/// The elements of a slice, for code that handles any element type or is outside the containers' package. [#close] is a
/// reachability fence, so `slice` and its memory stay reachable until then.
public record Range(ValueLayout element, Object storage, long offset, long len, Stager stager, Object slice)
        implements AutoCloseable {
    /// The `stage` method for the element type, such as [DoubleScratch#stage].
    public interface Stager {
        /// Returns an array that holds the elements.
        Object stage(Object a, long i, int n);
    }

    /// Returns an array that holds the `n` elements starting at `from`. Their index in it is [#start].
    public Object stage(long from, int n) {
        return stager.stage(storage, offset + from, n);
    }

    /// The index of element `from` in the array that [#stage] returns.
    public int start(long from) {
        return storage instanceof MemorySegment ? 0 : (int) (offset + from);
    }

    /// Whether the two ranges may share memory. There may be false positives, but no false negatives.
    public boolean mayOverlap(Range other) {
        long bytes = element.byteSize();
        long otherBytes = other.element.byteSize();
        return Segments.mayOverlap(
                storage,
                offset * bytes,
                len * bytes,
                other.storage,
                other.offset * otherBytes,
                other.len * otherBytes,
                1);
    }

    /// Whether writing this range front to back could overwrite an element of `source` before it is read.
    public boolean mayOverwrite(Range source) {
        long bytes = element.byteSize();
        return mayOverlap(source)
                && Segments.address(storage, offset, bytes)
                        > Segments.address(source.storage, source.offset, source.element.byteSize());
    }

    @Override
    public void close() {
        reachabilityFence(slice);
    }
}

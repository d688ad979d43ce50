package dev.arraylike.kernel.memory;

import static java.lang.ref.Reference.reachabilityFence;

import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;

/// The elements of a slice, for code that is not written for one type or lives outside the containers' package.
/// Closing it is the fence that keeps `slice`, and with it the memory, reachable until then.
public record Range(ValueLayout element, Object storage, long offset, long len, Stager stager, Object slice)
        implements AutoCloseable {
    /// The `stage` of the element type's scratch.
    public interface Stager {
        /// An array that holds the elements.
        Object stage(Object a, long i, int n);
    }

    /// An array that holds `n` elements from `from` on. They start at [#start].
    public Object stage(long from, int n) {
        return stager.stage(storage, offset + from, n);
    }

    /// Where the element `from` is in what [#stage] returns for it.
    public int start(long from) {
        return storage instanceof MemorySegment ? 0 : (int) (offset + from);
    }

    /// Whether the two may share memory. Never wrong when it says no.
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

    /// Whether writing this range from its start could change an element of `source` before that has been read.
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

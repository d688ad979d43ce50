import org.jspecify.annotations.NullMarked;

/// Passes numbers between ArrayLike and Apache Arrow without a copy.
@NullMarked
module dev.arraylike.arrow {
    requires transitive dev.arraylike;
    requires transitive org.apache.arrow.memory.core;
    requires transitive org.apache.arrow.vector;
    requires static org.jspecify;

    exports dev.arraylike.arrow;
}

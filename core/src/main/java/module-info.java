import org.jspecify.annotations.NullMarked;

/// Primitive array containers: fixed-length, growable and off-heap, behind one interface.
///
/// Start at the package [dev.arraylike].
@NullMarked
@SuppressWarnings("requires-automatic") // fastutil has no descriptor.
module dev.arraylike {
    requires static it.unimi.dsi.fastutil;
    requires static jdk.management;
    requires static org.jspecify;

    exports dev.arraylike;
    exports dev.arraylike.annotation;
    exports dev.arraylike.fastutil;
    exports dev.arraylike.function;
    exports dev.arraylike.io;
}

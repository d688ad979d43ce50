import org.jspecify.annotations.NullMarked;

/// Primitive array containers: fixed-length, growable and off-heap, behind one interface.
///
/// Start at the package [dev.arraylike].
@NullMarked
module dev.arraylike {
    requires static jdk.management;
    requires static org.jspecify;

    exports dev.arraylike;
    exports dev.arraylike.annotation;
    exports dev.arraylike.function;
}

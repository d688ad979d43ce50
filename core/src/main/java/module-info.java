import org.jspecify.annotations.NullMarked;

/// Primitive array containers: fixed-length, growable and off-heap, behind one interface.
///
/// Start at the package [dev.arraylike].
@NullMarked
@SuppressWarnings("requires-automatic") // fastutil and Kryo have no descriptor.
module dev.arraylike {
    requires static com.esotericsoftware.kryo;
    requires static com.fasterxml.jackson.annotation;
    requires static com.fasterxml.jackson.databind;
    requires static com.google.gson;
    requires static it.unimi.dsi.fastutil;
    requires static jdk.management;
    requires static org.jspecify;
    requires static tools.jackson.databind;

    exports dev.arraylike;
    exports dev.arraylike.annotation;
    exports dev.arraylike.fastutil;
    exports dev.arraylike.function;
    exports dev.arraylike.io;
    exports dev.arraylike.numeric;

    // For serializers, which may be on the class path and so cannot be named.
    opens dev.arraylike;
    opens dev.arraylike.fastutil;
    opens dev.arraylike.internal.serial;
}

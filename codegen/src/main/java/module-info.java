import org.jspecify.annotations.NullMarked;

/// The ArrayLike annotation processor. Put it on the processor path; it has no API to call.
@NullMarked
module dev.arraylike.codegen {
    requires java.compiler;
    requires static jdk.compiler;
    requires static org.jspecify;

    provides javax.annotation.processing.Processor with
            dev.arraylike.codegen.ArrayLikeProcessor;
}

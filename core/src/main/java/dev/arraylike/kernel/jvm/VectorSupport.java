package dev.arraylike.kernel.jvm;

import java.util.Optional;

/// Decides once whether the vector kernels can be used, and keeps the answer in a constant that the JIT folds.
public final class VectorSupport {
    static final String MODULE = "jdk.incubator.vector";
    private static final int NARROWEST = 128;
    private static final Optional<String> OBSTACLE = findObstacle();

    /// Whether the vector kernels are in use.
    public static final boolean ENABLED = OBSTACLE.isEmpty();

    /// The choice, and the reason for it.
    public static final String DESCRIPTION =
            ENABLED ? "vector (" + VectorWidth.bits() + "-bit)" : "scalar (" + OBSTACLE.orElseThrow() + ")";

    private VectorSupport() {}

    private static Optional<String> findObstacle() {
        Optional<Module> vectors = ModuleLayer.boot().findModule(MODULE);
        if (vectors.isEmpty()) {
            return Optional.of("start the JVM with --add-modules " + MODULE + " to use vectors");
        }
        VectorSupport.class.getModule().addReads(vectors.get());
        // Without C2 the Vector API is emulated, many times slower than a scalar loop.
        Optional<String> compiler = JitCompiler.whyNoVectors();
        if (compiler.isPresent()) {
            return compiler;
        }
        return VectorWidth.bits() < NARROWEST
                ? Optional.of(
                        "this JVM's vectors have " + VectorWidth.bits() + " bits, and " + NARROWEST + " are needed")
                : Optional.empty();
    }
}

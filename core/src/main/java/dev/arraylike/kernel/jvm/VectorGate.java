package dev.arraylike.kernel.jvm;

/// Keeps one job on its scalar path until it has done enough work to repay the vector one.
///
/// Loading the Vector API and compiling a loop of it takes about a tenth of a second, during which the loop is far
/// slower than a scalar one. Both give the same bits, so threads may race here: that only moves the moment.
public final class VectorGate {
    /// Asking more than this would itself load the API.
    private static final boolean POSSIBLE =
            ModuleLayer.boot().findModule(VectorSupport.MODULE).isPresent();

    /// About a fiftieth of a second of scalar work.
    private static final long ELEMENTS = 1 << 26;

    /// A call counts as at least this many, so the gate opens before the JIT starts to profile its callers. They
    /// would otherwise keep the scalar path for good, which costs a short call half as much again.
    private static final long LEAST_PER_CALL = ELEMENTS / 100;

    /// For the tests of the vector paths. It is no part of the API.
    private static final boolean EAGER = Boolean.getBoolean("dev.arraylike.kernel.eager");

    private long left = EAGER ? 0 : ELEMENTS;
    private boolean open = EAGER && VectorSupport.ENABLED;

    /// One that has seen no work.
    public VectorGate() {}

    /// Whether to use vectors.
    public boolean isOpen() {
        return POSSIBLE && open;
    }

    /// Counts a call that has ended, so that none changes its path midway, and a first one is always scalar.
    public void worked(long elements) {
        if (POSSIBLE && left > 0) {
            long rest = left - Math.max(elements, LEAST_PER_CALL);
            left = rest;
            if (rest <= 0) {
                open = VectorSupport.ENABLED;
            }
        }
    }
}

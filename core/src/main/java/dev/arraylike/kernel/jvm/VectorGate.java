package dev.arraylike.kernel.jvm;

/// Keeps a kernel on its scalar path until it has done enough work to repay the start-up cost of the vector path.
///
/// Loading the Vector API and compiling a vector loop takes about 100 ms. Until then the vector loop is far slower than
/// a scalar loop.
///
/// The fields are not synchronised. Both paths give the same bits, so a race only changes when the gate opens.
public final class VectorGate {
    /// Tests only that the module is present. Reading [VectorSupport#ENABLED] here would load the Vector API.
    private static final boolean POSSIBLE =
            ModuleLayer.boot().findModule(VectorSupport.MODULE).isPresent();

    /// The gate opens after this many elements, which is about 20 ms of scalar work.
    private static final long ELEMENTS = 1 << 26;

    /// A call counts as at least this many elements, so that the gate opens before the JIT starts to profile its
    /// callers. Otherwise their compiled code would include the scalar path permanently, which makes a short call
    /// 50% slower.
    private static final long LEAST_PER_CALL = ELEMENTS / 100;

    /// Opens every gate from the start, for the tests of the vector paths. The property is not part of the API.
    private static final boolean EAGER = Boolean.getBoolean("dev.arraylike.kernel.eager");

    private long left = EAGER ? 0 : ELEMENTS;
    private boolean open = EAGER && VectorSupport.ENABLED;

    /// Creates a gate that has counted no work.
    public VectorGate() {}

    /// Whether to use vectors.
    public boolean isOpen() {
        return POSSIBLE && open;
    }

    /// Counts the work of a finished call. Counting afterwards means that a call does not switch paths midway, and
    /// that the first call is always scalar.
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

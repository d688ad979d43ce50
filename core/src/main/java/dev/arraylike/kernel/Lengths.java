package dev.arraylike.kernel;

/// The lengths at which kernels change their method.
final class Lengths {
    /// Below this, as for points in the plane or in space, setting up a compiled loop costs more than the
    /// elements do.
    static final int LOOP_PAYS = 4;

    /// Below this, a plain loop is faster than choosing and calling a vector one.
    static final int FEW = 32;

    private Lengths() {}
}

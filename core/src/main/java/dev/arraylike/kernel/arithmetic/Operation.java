package dev.arraylike.kernel.arithmetic;

/// What elementwise arithmetic stores in an element `x`, given the other operand's element `y` and a factor.
public enum Operation {
    /// `x + y`
    ADD,
    /// `x - y`
    SUBTRACT,
    /// `x * y`
    MULTIPLY,
    /// `x * factor`
    SCALE,
    /// `x + factor * y`, rounded twice
    ADD_SCALED
}

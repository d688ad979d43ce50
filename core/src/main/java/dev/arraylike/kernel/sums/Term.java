package dev.arraylike.kernel.sums;

/// What a sum adds up, for the elements `x` and `y` of its two operands.
enum Term {
    /// `x`
    ELEMENT,
    /// `x * y`
    PRODUCT,
    /// `(x - y) * (x - y)`
    SQUARED_DIFFERENCE
}

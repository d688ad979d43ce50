package dev.arraylike.testkit.engine;

/// Turns [Codes] into booleans.
public final class BooleanElements {
    private BooleanElements() {}

    /// The element for a code. A `tame` one is mostly false, which gives long runs.
    public static boolean decode(int code, boolean tame) {
        return code % (tame ? 16 : 2) == 1;
    }
}

package dev.arraylike.codegen.shared;

/// Signals that an element refers to something that does not exist yet, and that another processor may generate.
@SuppressWarnings("serial") // Never leaves the processor.
public final class Unresolved extends RuntimeException {
    private final String reason;

    /// `reason` is the compile error to report if no round supplies what is missing.
    public Unresolved(String reason) {
        super(reason, null, false, false);
        this.reason = reason;
    }

    /// The compile error to report if no round supplies what is missing.
    public String reason() {
        return reason;
    }
}

package dev.arraylike.benchmarks.sweep;

import java.util.function.Supplier;

/// Why a row may miss its target, and the plain code that shows it, by having the same handicap.
record Cause(String reason, Supplier<Object> work) {}

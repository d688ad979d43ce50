/// Runs the benchmarks side by side, and writes their ratios as a table and a chart.
@NullMarked
package dev.arraylike.benchmarks.report;

import org.jspecify.annotations.NullMarked;

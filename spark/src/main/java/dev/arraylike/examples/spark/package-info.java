/// The k-means example as a Spark job.
@NullMarked
package dev.arraylike.examples.spark;

import org.jspecify.annotations.NullMarked;

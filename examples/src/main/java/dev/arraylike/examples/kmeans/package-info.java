/// k-means clustering, written once for `double` samples in any storage.
@NullMarked
package dev.arraylike.examples.kmeans;

import org.jspecify.annotations.NullMarked;

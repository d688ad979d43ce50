/// JMH benchmarks. A method's name is the work followed by the contender, such as `updateVec` or `updateFastutil`.
@NullMarked
package dev.arraylike.benchmarks;

import org.jspecify.annotations.NullMarked;

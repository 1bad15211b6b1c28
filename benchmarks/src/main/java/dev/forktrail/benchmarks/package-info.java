/** Measurements of accuracy and speed. Nothing here is shipped. */
@NullMarked
package dev.forktrail.benchmarks;

import org.jspecify.annotations.NullMarked;

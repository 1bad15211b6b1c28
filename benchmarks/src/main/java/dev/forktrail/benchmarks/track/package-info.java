/** The tracker's accuracy and speed in the simulated warehouse. */
@NullMarked
package dev.forktrail.benchmarks.track;

import org.jspecify.annotations.NullMarked;

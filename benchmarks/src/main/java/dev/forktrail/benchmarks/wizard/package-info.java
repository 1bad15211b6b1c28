/** Checks the gate wizard's analysis against the simulator's truth. */
@NullMarked
package dev.forktrail.benchmarks.wizard;

import org.jspecify.annotations.NullMarked;

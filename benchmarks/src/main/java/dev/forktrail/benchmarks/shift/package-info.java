/** The shift check: simulated pallet moves through the engine, scored against the truth. */
@NullMarked
package dev.forktrail.benchmarks.shift;

import org.jspecify.annotations.NullMarked;

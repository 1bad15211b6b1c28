/** Forklifts and pallets: who goes where, and when. */
@NullMarked
package dev.forktrail.simulator.traffic;

import org.jspecify.annotations.NullMarked;

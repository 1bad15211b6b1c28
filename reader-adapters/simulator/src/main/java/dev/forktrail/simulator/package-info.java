/** A simulated warehouse: live against a server, or as fast as it can into a recording. */
@NullMarked
package dev.forktrail.simulator;

import org.jspecify.annotations.NullMarked;

/** Kills the real server and its database under load, and has the result verified. */
@NullMarked
package dev.forktrail.benchmarks.crash;

import org.jspecify.annotations.NullMarked;

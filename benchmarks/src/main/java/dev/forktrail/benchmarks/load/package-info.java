/** Drives the real server with a large simulated site, over LLRP and HTTP. */
@NullMarked
package dev.forktrail.benchmarks.load;

import org.jspecify.annotations.NullMarked;

/** Runs and meters the real server for the checks that need one. */
@NullMarked
package dev.forktrail.benchmarks.server;

import org.jspecify.annotations.NullMarked;

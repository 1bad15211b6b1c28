/** The gate classifier on simulated passes: how right it is, and what it costs. */
@NullMarked
package dev.forktrail.benchmarks.gate;

import org.jspecify.annotations.NullMarked;

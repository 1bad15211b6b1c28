/** The file of what clients were told: all that the load and the verifier have in common. */
@NullMarked
package dev.forktrail.benchmarks.crash.ledger;

import org.jspecify.annotations.NullMarked;

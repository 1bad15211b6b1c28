/** Phones, readers, a WMS and a feed reader that work on through crashes, and keep a ledger. */
@NullMarked
package dev.forktrail.benchmarks.crash.load;

import org.jspecify.annotations.NullMarked;

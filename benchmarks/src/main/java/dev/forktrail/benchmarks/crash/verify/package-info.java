/** Checks a database against a ledger, and against a clean replay of its journal. */
@NullMarked
package dev.forktrail.benchmarks.crash.verify;

import org.jspecify.annotations.NullMarked;

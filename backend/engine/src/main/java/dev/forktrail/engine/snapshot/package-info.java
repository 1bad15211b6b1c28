/** Saving and restoring the engine's inner state. */
@NullMarked
package dev.forktrail.engine.snapshot;

import org.jspecify.annotations.NullMarked;

/** Saved gate crossings and the reads behind them. */
@NullMarked
package dev.forktrail.service.crossing;

import org.jspecify.annotations.NullMarked;

package dev.forktrail.engine.event;

import dev.forktrail.engine.pallet.Doubt;

/** An exception was raised or settled. */
public record DoubtChanged(double timeS, Doubt doubt) implements Event {}

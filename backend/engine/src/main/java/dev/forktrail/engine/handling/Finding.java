package dev.forktrail.engine.handling;

/** What the watch over the forklifts tells the stock rules. */
public sealed interface Finding permits Handling, UnreadPass, Departure {}

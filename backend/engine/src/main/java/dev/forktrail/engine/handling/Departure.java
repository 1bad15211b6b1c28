package dev.forktrail.engine.handling;

/** A forklift's live track has just gone out through a gate, seconds before the gate's verdict. */
public record Departure(double timeS, String gate, String forklift) implements Finding {}

package dev.forktrail.engine.observation;

/**
 * A general-purpose input (GPI) of a reader took a level, as when a photocell's beam is broken.
 * Changes while the link is down are missed, so the same level may come twice in a row.
 *
 * @param port from 1
 */
public record InputChange(double timeS, int port, boolean high) implements Observation {}

package dev.forktrail.engine.observation;

/**
 * The signal strength of one access point, without a range.
 *
 * @param bssid in lower case
 */
public record Scan(double timeS, String bssid, double rssiDbm) implements Observation {}

package dev.forktrail.phone;

/**
 * An upload that was quicker than those known before, for the adapters of other servers.
 *
 * @param offsetS its arrival on our clock, less its sending on the boot's
 */
public record ClockSample(String forkliftId, String bootId, double offsetS, double receivedS) {}

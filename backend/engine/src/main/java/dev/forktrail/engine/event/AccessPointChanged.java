package dev.forktrail.engine.event;

/**
 * The health of an access point changed.
 *
 * @param detail why, in words for a person
 */
public record AccessPointChanged(double timeS, String bssid, Health health, String detail)
    implements Event {}

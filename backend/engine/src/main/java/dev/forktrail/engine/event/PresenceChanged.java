package dev.forktrail.engine.event;

import dev.forktrail.engine.health.Device;

/**
 * A reader or phone started or stopped reporting, which alone is no problem.
 *
 * @param model a reader's model and firmware; empty when unknown
 */
public record PresenceChanged(double timeS, Device device, boolean reporting, String model)
    implements Event {}

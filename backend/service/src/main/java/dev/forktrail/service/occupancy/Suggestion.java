package dev.forktrail.service.occupancy;

import dev.forktrail.engine.site.Point;

/** A slot with room, and the driving distance to it. */
public record Suggestion(String slot, String zone, Point position, int room, double distanceM) {}

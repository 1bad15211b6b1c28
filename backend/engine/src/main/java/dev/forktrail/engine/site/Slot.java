package dev.forktrail.engine.site;

/**
 * A place to store pallets.
 *
 * @param position where the middle of a pallet lies in it
 * @param capacity how many pallets it holds, stacked or on levels
 */
public record Slot(String id, String zone, Point position, int capacity) {}

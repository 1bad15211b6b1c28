package dev.forktrail.ui.map;

/** A button on the map that shows its label, which should be short. */
public record Mark(String id, double x, double y, String label) {}

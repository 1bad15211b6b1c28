package dev.forktrail.ui.map;

/** A value, and the centre of its cell. */
public record HeatCell(double x, double y, double value) {}

package dev.forktrail.ui.map;

import java.util.List;

/**
 * Square cells, coloured by their values from zero upwards.
 *
 * @param legend what the values are, with their unit
 */
public record Heat(double cellM, List<HeatCell> cells, String legend) {}

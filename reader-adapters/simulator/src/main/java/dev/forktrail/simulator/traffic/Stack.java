package dev.forktrail.simulator.traffic;

import java.util.List;

/**
 * Pallets that stand still, lowest first.
 *
 * @param pose their middle, and the direction of the forks that put them there
 */
public record Stack(Pose pose, List<Pallet> pallets) {}

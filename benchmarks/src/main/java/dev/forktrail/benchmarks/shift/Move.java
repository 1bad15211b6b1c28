package dev.forktrail.benchmarks.shift;

import dev.forktrail.simulator.layout.Vec;

/**
 * One pallet's true trip on the forks, in simulated seconds.
 *
 * @param loadedS 0 for a load that was on the forks when the shift began
 * @param zone where it was put down, as are {@code slot} and {@code position}
 */
record Move(
    String sscc,
    String forklift,
    double loadedS,
    double unloadedS,
    String zone,
    String slot,
    Vec position) {}

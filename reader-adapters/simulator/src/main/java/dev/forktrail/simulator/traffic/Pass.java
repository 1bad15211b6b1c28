package dev.forktrail.simulator.traffic;

import java.util.List;

/**
 * A forklift's true visit to a gate, from coming near it until leaving, in simulated seconds.
 *
 * @param action IN, OUT, or NONE if it left on the side that it came from
 * @param timeS when its middle was closest to the line of the doorway
 * @param speedMps its speed at that time
 * @param topSpeedMps its highest speed during the visit
 */
public record Pass(
    String gate,
    Forklift forklift,
    String action,
    double startS,
    double timeS,
    double endS,
    double speedMps,
    double topSpeedMps,
    Manoeuvre manoeuvre,
    List<Pallet> pallets) {}

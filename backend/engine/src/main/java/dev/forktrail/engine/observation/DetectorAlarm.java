package dev.forktrail.engine.observation;

/**
 * A forklift's own collision detector went off.
 *
 * @param detail the detector's own words; may be empty
 * @param x with {@code y}, {@code accuracyM} and {@code speedMps}, the saved track at that time, or
 *     NaN. It places an alarm that is older than the engine remembers
 */
public record DetectorAlarm(
    double timeS,
    boolean severe,
    String detail,
    double x,
    double y,
    double accuracyM,
    double speedMps)
    implements Observation {}

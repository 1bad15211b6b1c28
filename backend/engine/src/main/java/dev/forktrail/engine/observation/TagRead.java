package dev.forktrail.engine.observation;

/**
 * One sighting of an RFID tag.
 *
 * @param antenna the reader's port, or 0 when it did not say
 * @param epc upper-case hex, of any length
 * @param phaseRad in [0, 2π), with the reader's own sign
 * @param channel the 1-based index in the reader's hop table, or 0 when it did not say
 * @param seenCount how many reads the reader merged into this one; above 1 the phase is doubtful
 */
public record TagRead(
    double timeS,
    int antenna,
    String epc,
    double rssiDbm,
    double phaseRad,
    double frequencyMhz,
    int channel,
    int seenCount)
    implements Observation {}

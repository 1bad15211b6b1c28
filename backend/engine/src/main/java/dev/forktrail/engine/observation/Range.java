package dev.forktrail.engine.observation;

/**
 * One raw Wi-Fi FTM result, which may be negative or absurd.
 *
 * @param bssid in lower case
 * @param deviationM the spread within the burst, as the phone reports it
 */
public record Range(double timeS, String bssid, double rangeM, double deviationM, double rssiDbm)
    implements Observation {}

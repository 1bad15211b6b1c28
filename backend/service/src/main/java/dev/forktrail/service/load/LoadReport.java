package dev.forktrail.service.load;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A fork sensor's or a driver's word that the forks took up or put down a load.
 *
 * @param stream names one run of sequence numbers; new at each start of the sender
 * @param sequence counts from 0 within the stream; a retry repeats it
 * @param loaded boxed, so that leaving it out is a fault and no unloading
 * @param pallets the scanned SSCCs, in any spelling; empty from a sensor
 * @param time now, if absent
 */
public record LoadReport(
    String stream, long sequence, Boolean loaded, List<String> pallets, @Nullable Instant time) {}

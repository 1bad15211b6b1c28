package dev.forktrail.service.incident;

import dev.forktrail.engine.event.Incident;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * A forklift's own collision detector says that it went off.
 *
 * @param stream names one run of sequence numbers; new at each start of the sender
 * @param sequence counts from 0 within the stream; a retry repeats it
 * @param time now, if absent
 * @param severity a warning, if absent
 * @param detail the detector's own words
 */
public record AlarmReport(
    String stream,
    long sequence,
    @Nullable Instant time,
    Incident.@Nullable Severity severity,
    @Nullable String detail) {}

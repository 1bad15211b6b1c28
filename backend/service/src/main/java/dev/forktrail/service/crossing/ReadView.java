package dev.forktrail.service.crossing;

import dev.forktrail.engine.observation.TagRead;
import dev.forktrail.service.storage.Numbers;
import dev.forktrail.service.storage.Times;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** One tag read behind a crossing. */
public record ReadView(
    Instant time,
    int antenna,
    String epc,
    @Nullable Double rssiDbm,
    @Nullable Double phaseRad,
    @Nullable Double frequencyMhz) {
  static ReadView of(TagRead read) {
    return new ReadView(
        Times.instant(read.timeS()),
        read.antenna(),
        read.epc(),
        Numbers.measured(read.rssiDbm()),
        Numbers.measured(read.phaseRad()),
        Numbers.measured(read.frequencyMhz()));
  }
}

package dev.forktrail.llrp;

import dev.forktrail.engine.observation.TagRead;
import org.jspecify.annotations.Nullable;

/** One read as the reader gave it. Absent values are marked as in {@link TagRead}. */
record TagReport(
    @Nullable Timestamp time,
    int antenna,
    String epc,
    double rssiDbm,
    double phaseRad,
    int channel,
    int seenCount) {

  TagReport orAntenna(int port) {
    return antenna != 0
        ? this
        : new TagReport(time, port, epc, rssiDbm, phaseRad, channel, seenCount);
  }

  TagRead toRead(double timeS, ChannelTable channels) {
    return new TagRead(
        timeS, antenna, epc, rssiDbm, phaseRad, channels.frequencyMhz(channel), channel, seenCount);
  }
}

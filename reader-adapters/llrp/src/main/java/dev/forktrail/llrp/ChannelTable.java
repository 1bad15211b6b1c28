package dev.forktrail.llrp;

import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.llrp.ltk.generated.parameters.FrequencyHopTable;
import org.llrp.ltk.generated.parameters.FrequencyInformation;
import org.llrp.ltk.types.UnsignedIntegerArray;

/** A reader's channels in its own order, which differs from unit to unit. */
record ChannelTable(int hopTableId, List<Double> frequenciesMhz) {
  static final ChannelTable UNKNOWN = new ChannelTable(1, List.of());

  static ChannelTable of(FrequencyInformation information) {
    List<FrequencyHopTable> hopTables = information.getFrequencyHopTableList();
    if (information.getHopping().toBoolean() && !hopTables.isEmpty()) {
      FrequencyHopTable first = hopTables.get(0);
      return new ChannelTable(first.getHopTableID().toInteger(), inMhz(first.getFrequency()));
    }
    var fixed = information.getFixedFrequencyTable();
    return fixed == null ? UNKNOWN : new ChannelTable(1, inMhz(fixed.getFrequency()));
  }

  /** NaN for a channel that is not in the table. The first is 1. */
  double frequencyMhz(int channel) {
    return channel >= 1 && channel <= frequenciesMhz.size()
        ? frequenciesMhz.get(channel - 1)
        : Double.NaN;
  }

  String band() {
    if (frequenciesMhz.isEmpty()) {
      return "";
    }
    return frequenciesMhz.size() == 1
        ? frequenciesMhz.get(0) + " MHz"
        : Collections.min(frequenciesMhz)
            + " to "
            + Collections.max(frequenciesMhz)
            + " MHz, "
            + frequenciesMhz.size()
            + " channels";
  }

  private static List<Double> inMhz(UnsignedIntegerArray khz) {
    return IntStream.range(0, khz.size()).mapToObj(i -> khz.get(i).toLong() / 1e3).toList();
  }
}

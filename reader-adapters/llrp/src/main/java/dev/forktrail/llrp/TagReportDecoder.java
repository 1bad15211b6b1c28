package dev.forktrail.llrp;

import java.util.function.Consumer;

/**
 * Decodes RO_ACCESS_REPORT. ltkjava is too slow for this, and silently drops whatever follows a
 * parameter that it does not expect; we take fields in any order and skip unknown ones by length.
 */
final class TagReportDecoder {
  private static final int ANTENNA = 1;
  private static final int FIRST_SEEN_UTC = 2;
  private static final int FIRST_SEEN_UPTIME = 3;
  private static final int LAST_SEEN_UTC = 4;
  private static final int LAST_SEEN_UPTIME = 5;
  private static final int PEAK_RSSI = 6;
  private static final int CHANNEL = 7;
  private static final int SEEN_COUNT = 8;
  private static final int EPC_96 = 13;
  private static final int TAG_REPORT_DATA = 240;
  private static final int EPC_DATA = 241;
  private static final int CUSTOM = 1023;

  private TagReportDecoder() {}

  /** Hands over each read as it is found, so that those before a fault are kept. */
  static void decode(Frame report, Consumer<TagReport> reads) throws LlrpException {
    for (Parameters each = report.parameters(); each.next(); ) {
      if (each.type() == TAG_REPORT_DATA) {
        TagReport read = decodeTag(each.children());
        // A tag may be programmed with an EPC of no bits, which names nothing.
        if (!read.epc().isEmpty()) {
          reads.accept(read);
        }
      }
    }
  }

  private static TagReport decodeTag(Parameters field) throws LlrpException {
    String epc = null;
    Timestamp firstSeen = null;
    Timestamp lastSeen = null;
    int antenna = 0;
    int channel = 0;
    int seenCount = 1;
    double peakRssiDbm = Double.NaN;
    double fineRssiDbm = Double.NaN;
    double phaseRad = Double.NaN;
    while (field.next()) {
      switch (field.type()) {
        case EPC_96 -> epc = field.hex(0, 12);
        case EPC_DATA -> epc = field.hex(2, (field.u16(0) + 7) / 8);
        case ANTENNA -> antenna = field.u16(0);
        case PEAK_RSSI -> peakRssiDbm = field.s8(0);
        case CHANNEL -> channel = field.u16(0);
        case SEEN_COUNT -> seenCount = Math.max(1, field.u16(0));
        case FIRST_SEEN_UTC, FIRST_SEEN_UPTIME ->
            firstSeen = new Timestamp(field.s64(0), field.type() == FIRST_SEEN_UPTIME);
        case LAST_SEEN_UTC, LAST_SEEN_UPTIME ->
            lastSeen = new Timestamp(field.s64(0), field.type() == LAST_SEEN_UPTIME);
        case CUSTOM -> {
          int vendor = field.s32(0);
          int subtype = vendor == Impinj.VENDOR || vendor == Zebra.VENDOR ? field.s32(4) : -1;
          if (vendor == Zebra.VENDOR && subtype == Zebra.PHASE) {
            phaseRad = Zebra.phaseRad(field.u16(8));
          } else if (vendor == Impinj.VENDOR && subtype == Impinj.PHASE) {
            phaseRad = Impinj.phaseRad(field.u16(8));
          } else if (vendor == Impinj.VENDOR && subtype == Impinj.RSSI) {
            fineRssiDbm = field.s16(8) / 100.0;
          }
        }
        default -> {}
      }
    }
    if (epc == null) {
      throw new LlrpException("a tag report has no EPC");
    }
    return new TagReport(
        firstSeen != null ? firstSeen : lastSeen,
        antenna,
        epc,
        Double.isNaN(fineRssiDbm) ? peakRssiDbm : fineRssiDbm,
        phaseRad,
        channel,
        seenCount);
  }
}

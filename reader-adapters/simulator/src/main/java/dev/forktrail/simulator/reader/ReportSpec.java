package dev.forktrail.simulator.reader;

import dev.forktrail.simulator.radio.Measurements.Read;
import java.util.HexFormat;
import java.util.Set;

/**
 * When to report reads, and with which fields.
 *
 * @param everyReads 0 to keep reads until the ROSpec stops or the client asks for them
 * @param selector the bits of the TagReportContentSelector
 */
record ReportSpec(int everyReads, int selector, boolean phase, boolean fineRssi) {
  /** Antenna, RSSI and first-seen time; no channel. */
  static final ReportSpec FACTORY = new ReportSpec(1, 0x1600, false, false);

  static ReportSpec parse(Fields spec, int extensionsOf) {
    boolean phase = false;
    boolean fineRssi = false;
    for (Fields custom : spec.all(3, Bytes.CUSTOM)) {
      if (custom.u32(0) != extensionsOf) {
        throw new Refusal(Refusal.PARAMETER_ERROR, "That vendor's extensions are not enabled");
      }
      phase |= extensionsOf == Bytes.ZEBRA && custom.u32(4) == 708 && (custom.u8(8) & 0x10) != 0;
    }
    for (Fields selector : spec.impinj(3, 50)) {
      phase = selector.impinj(8, 52).stream().anyMatch(choice -> choice.u16(8) == 1);
      fineRssi = selector.impinj(8, 53).stream().anyMatch(choice -> choice.u16(8) == 1);
    }
    int everyReads = spec.u8(0) == 0 ? 0 : spec.u16(1);
    return new ReportSpec(everyReads, spec.required(3, 238).u16(0), phase, fineRssi);
  }

  Bytes describe() {
    return new Bytes().u8(2).u16(everyReads).tlv(238, new Bytes().u16(selector));
  }

  /** The body of a TagReportData parameter. */
  Bytes encode(
      Make make,
      Set<Fault> faults,
      Read read,
      double rssiDbm,
      double phaseRad,
      long clockUs,
      int roSpecId) {
    Bytes out = new Bytes().tv(13).raw(HexFormat.of().parseHex(read.epc()));
    boolean uptime = faults.contains(Fault.UPTIME_ONLY);
    double steppedDbm = Math.rint(2 * rssiDbm) / 2;
    if (wants(0x8000)) {
      out.tv(9).u32(roSpecId);
    }
    if (wants(0x1000) && !faults.contains(Fault.NO_ANTENNA_IN_READS)) {
      out.tv(1).u16(read.antenna());
    }
    if (wants(0x400)) {
      out.tv(6).u8((int) Math.round(steppedDbm));
    }
    if (wants(0x800)) {
      out.tv(7).u16(read.channel());
    }
    if (wants(0x200)) {
      out.tv(uptime ? 3 : 2).u64(clockUs);
    }
    if (wants(0x100)) {
      out.tv(uptime ? 5 : 4).u64(clockUs);
    }
    if (wants(0x80)) {
      out.tv(8).u16(1);
    }
    if (faults.contains(Fault.UNKNOWN_VENDOR_FIELD)) {
      out.custom(Make.PLAIN.vendor, 56, 0xFFFF);
    }
    if (phase && make == Make.ZEBRA) {
      out.custom(Bytes.ZEBRA, 709, (int) (phaseRad / Math.PI * 32_768));
    } else if (phase) {
      out.custom(Bytes.IMPINJ, 56, (int) (phaseRad / (2 * Math.PI) * 4096) & 4095);
    }
    return fineRssi ? out.custom(Bytes.IMPINJ, 57, (int) (100 * steppedDbm)) : out;
  }

  private boolean wants(int bit) {
    return (selector & bit) != 0;
  }
}

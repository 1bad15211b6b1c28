package dev.forktrail.simulator.reader;

import dev.forktrail.simulator.radio.Band;
import java.util.List;

/** What a reader says of itself. */
final class Capabilities {
  static final int ANTENNAS = 4;
  static final int OUTPUTS = 4;
  static final int INPUTS = 4;
  static final int HOP_TABLE = 1;

  private record Mode(int id, int miller, int bitsPerS, int tariNs) {}

  private static final List<Mode> MODES =
      List.of(
          new Mode(0, 0, 640_000, 6250),
          new Mode(1, 1, 640_000, 6250),
          new Mode(2, 2, 274_000, 20_000),
          new Mode(3, 3, 170_600, 20_000),
          new Mode(1000, 0, 40_000, 6250),
          new Mode(1002, 0, 40_000, 6250));

  private Capabilities() {}

  static boolean hasMode(int id) {
    return MODES.stream().anyMatch(mode -> mode.id() == id);
  }

  /** The section that was asked for, or all four for 0. */
  static Bytes of(Make make, Band band, int section) {
    Bytes out = new Bytes();
    if (section == 0 || section == 1) {
      out.tlv(137, general(make));
    }
    if (section == 0 || section == 2) {
      // One ROSpec, with up to 32 specs of one inventory each.
      out.tlv(142, new Bytes().u8(0x48).u8(1).u16(0).u32(1).u32(32).u32(1).u32(1508).u32(8));
    }
    if (section == 0 || section == 3) {
      Bytes region = band == Band.FCC ? new Bytes().u16(840).u16(1) : new Bytes().u16(0).u16(3);
      out.tlv(143, region.tlv(144, uhfBand(make, band)));
    }
    if (section == 0 || section == 4) {
      out.tlv(327, new Bytes().u8(0x40).u16(2));
    }
    return out;
  }

  private static Bytes general(Make make) {
    int hasUtcClock = 0x4000;
    Bytes out = new Bytes().u16(ANTENNAS).u16(hasUtcClock).u32(make.vendor).u32(make.model);
    out.text(make.firmware)
        .tlv(139, new Bytes().u16(1).u16(0))
        .tlv(141, new Bytes().u16(INPUTS).u16(OUTPUTS));
    for (int antenna = 1; antenna <= ANTENNAS; antenna++) {
      out.tlv(140, new Bytes().u16(antenna).u16(1).u8(1));
    }
    return out;
  }

  private static Bytes uhfBand(Make make, Band band) {
    Bytes out = new Bytes();
    for (int index = 1; index <= make.powerLevels; index++) {
      out.tlv(145, new Bytes().u16(index).u16(make.powerCentiDbm(index)));
    }
    boolean hops = band == Band.FCC;
    Bytes table =
        (hops ? new Bytes().u8(HOP_TABLE).u8(0) : new Bytes()).u16(band.channelsKhz().length);
    for (int khz : band.channelsKhz()) {
      table.u32(khz);
    }
    out.tlv(146, new Bytes().u8(hops ? 0x80 : 0).tlv(hops ? 147 : 148, table));
    Bytes modes = new Bytes();
    for (Mode mode : MODES) {
      Bytes entry = new Bytes().u32(mode.id()).u8(0x80).u8(mode.miller()).u8(0).u8(2);
      entry.u32(mode.bitsPerS()).u32(1500).u32(mode.tariNs()).u32(mode.tariNs()).u32(0);
      modes.tlv(329, entry);
    }
    return out.tlv(328, modes);
  }
}

package dev.forktrail.simulator.radio;

import java.util.stream.IntStream;

/** A region's RFID channels, in the order of the reader's table. */
public enum Band {
  ETSI,
  FCC;

  public int[] channelsKhz() {
    return this == ETSI
        ? new int[] {865_700, 866_300, 866_900, 867_500}
        : IntStream.range(0, 50).map(i -> 902_750 + 500 * ((13 + 19 * i) % 50)).toArray();
  }

  double dwellS() {
    return this == ETSI ? 4 : 0.2;
  }
}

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

  /** The position in its table, from 0, of the channel that the reader with this key is on. */
  int channelAt(double timeS, long key, int channels) {
    double dwellS = this == ETSI ? 4 : 0.2;
    return (int) ((long) (timeS / dwellS + 50 * Noise.uniform(key)) % channels);
  }
}

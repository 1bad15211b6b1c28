package dev.forktrail.engine.site;

import java.util.Locale;

/**
 * An RFID tag fixed at a known place, which tells a forklift that reads it where it is.
 *
 * @param epc kept as upper-case hex
 * @param radiusM how far from the tag a floor antenna can be and still read it
 */
public record ReferenceTag(String epc, Point position, double radiusM) {
  public ReferenceTag {
    epc = epc.toUpperCase(Locale.ROOT);
  }
}

package dev.forktrail.engine.health;

import java.util.Comparator;

/**
 * Something that can have a problem.
 *
 * @param id a phone has its forklift's, an access point its BSSID, and an antenna {@code R1/2}
 */
public record Device(Kind kind, String id) {
  public enum Kind {
    GATE,
    READER,
    ANTENNA,
    PHONE,
    ACCESS_POINT,
    AGENT,
    /** For a problem that is no one device's. */
    SERVER
  }

  /** A site has one edge agent at a time. */
  static final Device AGENT = new Device(Kind.AGENT, "edge");

  static final Comparator<Device> ORDER =
      Comparator.comparing(Device::kind).thenComparing(Device::id);

  public static Device gate(String id) {
    return new Device(Kind.GATE, id);
  }

  public static Device reader(String id) {
    return new Device(Kind.READER, id);
  }

  public static Device antenna(String reader, int port) {
    return new Device(Kind.ANTENNA, reader + "/" + port);
  }

  public static Device phone(String forklift) {
    return new Device(Kind.PHONE, forklift);
  }

  public static Device accessPoint(String bssid) {
    return new Device(Kind.ACCESS_POINT, bssid);
  }
}

package dev.forktrail.engine.journal;

/**
 * The device that a batch came from.
 *
 * @param id the reader's id, or for a phone or another system the forklift's
 */
public record Source(Kind kind, String id) {
  public enum Kind {
    READER,
    PHONE,
    /** Another positioning system, such as UWB. */
    SYSTEM
  }

  public static Source reader(String readerId) {
    return new Source(Kind.READER, readerId);
  }

  public static Source phone(String forkliftId) {
    return new Source(Kind.PHONE, forkliftId);
  }

  public static Source system(String forkliftId) {
    return new Source(Kind.SYSTEM, forkliftId);
  }
}

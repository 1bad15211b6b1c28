package dev.forktrail.engine.journal;

/**
 * The device that a batch came from.
 *
 * @param id the reader's id, or for a phone its forklift's
 */
public record Source(Kind kind, String id) {
  public enum Kind {
    READER,
    PHONE
  }

  public static Source reader(String readerId) {
    return new Source(Kind.READER, readerId);
  }

  public static Source phone(String forkliftId) {
    return new Source(Kind.PHONE, forkliftId);
  }
}

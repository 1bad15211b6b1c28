package dev.forktrail.service.plan;

/** Finds out whether a JPEG file is whole, without decoding it (ITU-T T.81, annex B). */
final class JpegEnd {
  private static final int MARK = 0xFF;
  private static final int START_OF_SCAN = 0xDA;
  private static final int END_OF_IMAGE = 0xD9;
  private static final int FIRST_RESTART = 0xD0;
  private static final int FIRST_WITH_LENGTH = 0xC0;

  private JpegEnd() {}

  /** Segments are stepped over, because a thumbnail in one has an end of its own. */
  static boolean isIn(byte[] file) {
    boolean scanned = false;
    int at = 0;
    while (at + 1 < file.length) {
      int code = file[at + 1] & 0xFF;
      if ((file[at] & 0xFF) != MARK || code == MARK || code < FIRST_WITH_LENGTH) {
        at++;
      } else if (code == END_OF_IMAGE) {
        return scanned;
      } else if ((code >= FIRST_RESTART && code < END_OF_IMAGE) || at + 3 >= file.length) {
        at += 2;
      } else {
        scanned |= code == START_OF_SCAN;
        at += 2 + ((file[at + 2] & 0xFF) << 8) + (file[at + 3] & 0xFF);
      }
    }
    return false;
  }
}

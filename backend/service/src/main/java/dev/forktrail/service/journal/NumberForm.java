package dev.forktrail.service.journal;

/**
 * Short forms for the numbers that devices give: few decimals, or whole steps of phase. A form is
 * used only where it gives back the very same bits. The forms' numbers are stored.
 */
final class NumberForm {
  /** Forms below this are a whole count of some unit. */
  static final int COUNTED = 13;

  static final int REPEAT = 13;
  static final int FLOAT = 14;
  static final int DOUBLE = 15;
  static final int BITS = 4;

  private static final int IMPINJ_PHASE = 4;
  private static final int ZEBRA_PHASE = 5;
  private static final double LARGEST_COUNT = 0x1p44;
  private static final double[] PER_UNIT = {
    1,
    1e1,
    1e2,
    1e3,
    4096 / (2 * Math.PI),
    65_536 / (2 * Math.PI),
    1e4,
    1e5,
    1e6,
    1e7,
    1e8,
    1e9,
    1e10
  };

  private NumberForm() {}

  /** Zero where the count would be no shorter than the number. */
  static long count(double value, int form) {
    double count = Math.rint(value * PER_UNIT[form]);
    return Math.abs(count) < LARGEST_COUNT ? (long) count : 0;
  }

  static double value(long count, int form) {
    return switch (form) {
      case IMPINJ_PHASE -> count * (2 * Math.PI / 4096);
      case ZEBRA_PHASE -> count * (2 * Math.PI / 65_536);
      default -> count / PER_UNIT[form];
    };
  }
}

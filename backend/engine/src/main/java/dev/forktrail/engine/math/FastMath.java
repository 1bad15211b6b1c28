package dev.forktrail.engine.math;

/**
 * Functions for inner loops, good to 1e-6. {@link Math}'s may differ between CPUs, which would
 * break replay, and {@link StrictMath}'s are slow.
 */
public final class FastMath {
  private static final int TABLE_BITS = 10;
  private static final int TABLE_SIZE = 1 << TABLE_BITS;
  private static final int MANTISSA_BITS = 52;
  private static final int REST_BITS = MANTISSA_BITS - TABLE_BITS;
  private static final double LN_2 = 0.6931471805599453;
  private static final double EXP_STEP = LN_2 / TABLE_SIZE;
  private static final double ANGLE_STEP = 2 * Math.PI / TABLE_SIZE;

  /** Adding this rounds a small number to a whole one and leaves that in the low bits. */
  private static final double ROUNDER = 0x1.8p52;

  private static final double[] POWERS_OF_TWO = new double[TABLE_SIZE];
  private static final double[] LOGS = new double[TABLE_SIZE + 1];
  private static final double[] SINES = new double[TABLE_SIZE];

  static {
    for (int i = 0; i < TABLE_SIZE; i++) {
      POWERS_OF_TWO[i] = StrictMath.exp(i * EXP_STEP);
      LOGS[i + 1] = StrictMath.log1p((i + 1.0) / TABLE_SIZE);
      SINES[i] = StrictMath.sin(i * ANGLE_STEP);
    }
  }

  private FastMath() {}

  /** Zero below -700, and infinite above 700. */
  public static double exp(double x) {
    if (Math.abs(x) > 700) {
      return x < 0 ? 0 : Double.POSITIVE_INFINITY;
    }
    double rounded = x * (1 / EXP_STEP) + ROUNDER;
    int steps = (int) Double.doubleToRawLongBits(rounded);
    double rest = x - (rounded - ROUNDER) * EXP_STEP;
    long exponent = (long) (steps >> TABLE_BITS) + Double.MAX_EXPONENT;
    return Double.longBitsToDouble(exponent << MANTISSA_BITS)
        * POWERS_OF_TWO[steps & (TABLE_SIZE - 1)]
        * (1 + rest);
  }

  /** For a finite x of at least {@link Double#MIN_NORMAL}. */
  public static double log(double x) {
    long bits = Double.doubleToRawLongBits(x);
    int exponent = (int) (bits >>> MANTISSA_BITS) - Double.MAX_EXPONENT;
    int index = (int) (bits >>> REST_BITS) & (TABLE_SIZE - 1);
    double share = (double) (bits & ((1L << REST_BITS) - 1)) * (1.0 / (1L << REST_BITS));
    return exponent * LN_2 + LOGS[index] + share * (LOGS[index + 1] - LOGS[index]);
  }

  /** For angles within a million radians of zero. */
  public static double sin(double angleRad) {
    double rounded = angleRad * (1 / ANGLE_STEP) + ROUNDER;
    int steps = (int) Double.doubleToRawLongBits(rounded);
    double rest = angleRad - (rounded - ROUNDER) * ANGLE_STEP;
    double sine = SINES[steps & (TABLE_SIZE - 1)];
    double cosine = SINES[(steps + TABLE_SIZE / 4) & (TABLE_SIZE - 1)];
    return sine + rest * (cosine - 0.5 * rest * sine);
  }

  public static double cos(double angleRad) {
    return sin(angleRad + Math.PI / 2);
  }

  public static double length(double x, double y) {
    return Math.sqrt(x * x + y * y);
  }

  public static double clamp(double value, double lowest, double highest) {
    return value < lowest ? lowest : value > highest ? highest : value;
  }
}

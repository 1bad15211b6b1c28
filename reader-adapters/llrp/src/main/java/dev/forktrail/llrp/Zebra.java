package dev.forktrail.llrp;

import org.llrp.ltk.generated.parameters.Custom;
import org.llrp.ltk.types.LLRPBitList;

/** The extensions of Zebra's FX readers, which still carry Motorola's enterprise number. */
final class Zebra {
  static final int VENDOR = 161;
  static final int PHASE = 709;

  private static final int CONTENT_SELECTOR = 708;
  private static final int PHASE_STEPS = 65_536;

  private Zebra() {}

  /** The wire's signed -π to π, read as unsigned, is the same angle from 0 to 2π. */
  static double phaseRad(int unsigned) {
    return unsigned * (2 * Math.PI / PHASE_STEPS);
  }

  static Custom phase() {
    return Toolkit.custom(VENDOR, CONTENT_SELECTOR, new LLRPBitList(new byte[] {0x10, 0, 0, 0}));
  }
}

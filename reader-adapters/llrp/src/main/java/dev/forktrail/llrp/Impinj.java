package dev.forktrail.llrp;

import java.nio.ByteBuffer;
import java.util.List;
import org.llrp.ltk.generated.messages.CUSTOM_MESSAGE;
import org.llrp.ltk.generated.parameters.Custom;
import org.llrp.ltk.types.BytesToEnd_HEX;
import org.llrp.ltk.types.LLRPBitList;
import org.llrp.ltk.types.UnsignedByte;
import org.llrp.ltk.types.UnsignedInteger;

/** Impinj's extensions, for which ltkjava has no classes. */
final class Impinj {
  static final int VENDOR = 25882;
  static final int PHASE = 56;
  static final int RSSI = 57;

  /** Modes from here on switch by themselves, and with them the phase offset. */
  static final int FIRST_AUTOMATIC_MODE = 1000;

  private static final int ENABLE_EXTENSIONS = 21;
  private static final int SEARCH_MODE = 23;
  private static final int LINK_MONITOR = 38;
  private static final int REPORT_BUFFER = 39;
  private static final int CONTENT_SELECTOR = 50;
  private static final int ENABLE_PHASE = 52;
  private static final int ENABLE_RSSI = 53;

  private static final int ON = 1;
  private static final int DUAL_TARGET = 2;
  private static final int LOW_LATENCY = 1;
  private static final int PHASE_STEPS = 4096;

  private Impinj() {}

  static double phaseRad(int raw) {
    return (raw % PHASE_STEPS) * (2 * Math.PI / PHASE_STEPS);
  }

  static String modelName(long number) {
    return switch ((int) number) {
      case 2001001 -> "Impinj R220";
      case 2001002 -> "Impinj R420";
      case 2001009 -> "Impinj R120";
      case 2001052 -> "Impinj R700";
      default -> "Impinj model " + number;
    };
  }

  static CUSTOM_MESSAGE enableExtensions() {
    var message = new CUSTOM_MESSAGE();
    message.setVendorIdentifier(new UnsignedInteger(VENDOR));
    message.setMessageSubtype(new UnsignedByte(ENABLE_EXTENSIONS));
    message.setData(new BytesToEnd_HEX(new LLRPBitList(new byte[4])));
    return message;
  }

  static Custom dualTarget() {
    return words(SEARCH_MODE, DUAL_TARGET);
  }

  static Custom phaseAndFineRssi() {
    LLRPBitList switches = words(ENABLE_PHASE, ON).encodeBinary();
    switches.append(words(ENABLE_RSSI, ON).encodeBinary());
    return Toolkit.custom(VENDOR, CONTENT_SELECTOR, switches);
  }

  /** Without the link monitor, a reader keeps its one slot for a client that has died. */
  static List<Custom> linkSettings(int missedKeepalives) {
    return List.of(words(LINK_MONITOR, ON, missedKeepalives), words(REPORT_BUFFER, LOW_LATENCY));
  }

  private static Custom words(int subtype, int... words) {
    ByteBuffer body = ByteBuffer.allocate(2 * words.length);
    for (int word : words) {
      body.putShort((short) word);
    }
    return Toolkit.custom(VENDOR, subtype, new LLRPBitList(body.array()));
  }
}

package dev.forktrail.llrp;

import java.util.logging.Level;
import java.util.logging.Logger;
import org.llrp.ltk.exceptions.InvalidLLRPMessageException;
import org.llrp.ltk.generated.parameters.Custom;
import org.llrp.ltk.types.BytesToEnd_HEX;
import org.llrp.ltk.types.LLRPBitList;
import org.llrp.ltk.types.LLRPMessage;
import org.llrp.ltk.types.UnsignedInteger;

/** Keeps ltkjava's habits in: its chatter, and its unchecked exceptions on bad bytes. */
final class Toolkit {
  /** ltkjava needs kilobytes per byte that it reads. Real capabilities take under 10 kB. */
  private static final int MAX_CONTROL_BYTES = 64 << 10;

  /** It logs each absent optional field. Held, since a collected logger forgets its level. */
  private static final Logger LOG = Logger.getLogger("org.llrp.ltk");

  interface Decoding<T> {
    T from(byte[] bytes) throws InvalidLLRPMessageException;
  }

  private Toolkit() {}

  static void silence() {
    LOG.setLevel(Level.OFF);
  }

  static byte[] encode(LLRPMessage message, int id) {
    message.setMessageID(new UnsignedInteger(id));
    try {
      return message.encodeBinary();
    } catch (InvalidLLRPMessageException e) {
      throw new IllegalStateException("We built a bad " + message.getName(), e);
    }
  }

  static Custom custom(int vendor, int subtype, LLRPBitList body) {
    var custom = new Custom();
    custom.setVendorIdentifier(new UnsignedInteger(vendor));
    custom.setParameterSubtype(new UnsignedInteger(subtype));
    custom.setData(new BytesToEnd_HEX(body));
    return custom;
  }

  static <T> T decode(String what, byte[] bytes, Decoding<T> decoding) throws LlrpException {
    if (bytes.length > MAX_CONTROL_BYTES) {
      throw new LlrpException("the reader's " + what + " message is over 64 KiB");
    }
    try {
      return decoding.from(bytes);
    } catch (InvalidLLRPMessageException | RuntimeException e) {
      throw new LlrpException("the reader's " + what + " message is malformed", e);
    }
  }

  /** A reader's own words, fit for one line of a page or a log. */
  static String line(Object text) {
    String line = text.toString().replaceAll("\\p{Cntrl}+", " ").strip();
    return line.length() > 300 ? line.substring(0, 300) + "…" : line;
  }
}

package dev.forktrail.engine.gs1;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/** The 96-bit encodings: header, filter, partition, company prefix, reference and a tail. */
final class Epc96 {
  private static final int[] PREFIX_BITS_BY_PARTITION = {40, 37, 34, 30, 27, 24, 20};
  private static final int PREFIX_DIGITS_OF_PARTITION_0 = 12;
  private static final int PAYLOAD_BITS = 82;
  private static final Pattern HEX = Pattern.compile("3[0134][0-9A-Fa-f]{22}");
  private static final Pattern NUMBER = Pattern.compile("0|[1-9][0-9]*");

  private Epc96() {}

  static Optional<Identifier> decode(String hex) {
    if (!HEX.matcher(hex).matches()) {
      return Optional.empty();
    }
    var bits = new BigInteger(hex, 16);
    int head = bits.shiftRight(PAYLOAD_BITS).intValue();
    int partition = head & 7;
    return Arrays.stream(Scheme.values())
        .filter(scheme -> header(scheme) == head >> 6 && partition != 7)
        .findFirst()
        .flatMap(scheme -> fields(scheme, partition, bits))
        .map(fields -> fields.identifier(head >> 3 & 7));
  }

  /** Empty when a field overflows its digits or a reserved bit is set. */
  private static Optional<UriFields> fields(Scheme scheme, int partition, BigInteger bits) {
    int prefixStart = PAYLOAD_BITS - PREFIX_BITS_BY_PARTITION[partition];
    int prefixDigits = PREFIX_DIGITS_OF_PARTITION_0 - partition;
    String prefix = padded(field(bits, prefixStart, PAYLOAD_BITS), prefixDigits);
    BigInteger number = field(bits, tailBits(scheme), prefixStart);
    BigInteger tail = field(bits, 0, tailBits(scheme));
    int referenceDigits = scheme.keyDigits - 1 - prefixDigits;
    String reference = padded(number, scheme == Scheme.GIAI ? 1 : referenceDigits);
    boolean valid =
        prefix.length() == prefixDigits
            && (scheme == Scheme.GIAI || reference.length() == referenceDigits)
            && (scheme.hasSerial() || tail.signum() == 0);
    return valid
        ? Optional.of(
            new UriFields(scheme, prefix, reference, scheme.hasSerial() ? tail.toString() : ""))
        : Optional.empty();
  }

  static Optional<String> encode(UriFields fields, int filter) {
    Scheme scheme = fields.scheme();
    int partition = PREFIX_DIGITS_OF_PARTITION_0 - fields.prefix().length();
    int prefixStart = PAYLOAD_BITS - PREFIX_BITS_BY_PARTITION[partition];
    if ((scheme.hasSerial() && !fits(fields.serial(), tailBits(scheme)))
        || (scheme == Scheme.GIAI && !fits(fields.reference(), prefixStart))) {
      return Optional.empty();
    }
    return Optional.of(
        BigInteger.valueOf(header(scheme) << 6 | filter << 3 | partition)
            .shiftLeft(PAYLOAD_BITS)
            .or(number(fields.prefix()).shiftLeft(prefixStart))
            .or(number(fields.reference()).shiftLeft(tailBits(scheme)))
            .or(number(fields.serial()))
            .toString(16)
            .toUpperCase(Locale.ROOT));
  }

  private static int header(Scheme scheme) {
    return switch (scheme) {
      case SGTIN -> 0x30;
      case SSCC -> 0x31;
      case GRAI -> 0x33;
      case GIAI -> 0x34;
    };
  }

  /** The serial, or an SSCC's reserved zeros. */
  private static int tailBits(Scheme scheme) {
    return switch (scheme) {
      case SGTIN, GRAI -> 38;
      case SSCC -> 24;
      case GIAI -> 0;
    };
  }

  /** A tag holds a serial as a number, which would lose its leading zeros. */
  private static boolean fits(String serial, int bits) {
    return NUMBER.matcher(serial).matches() && number(serial).bitLength() <= bits;
  }

  private static BigInteger number(String digits) {
    return new BigInteger("0" + digits);
  }

  private static BigInteger field(BigInteger bits, int from, int to) {
    return bits.mod(BigInteger.ONE.shiftLeft(to)).shiftRight(from);
  }

  private static String padded(BigInteger value, int digits) {
    String text = value.signum() == 0 ? "" : value.toString();
    return "0".repeat(Math.max(0, digits - text.length())) + text;
  }
}

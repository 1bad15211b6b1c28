package dev.forktrail.engine.gs1;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A valid GS1 identifier, from which each of its spellings follows.
 *
 * @param key the SSCC, GTIN, 13-digit GRAI or whole GIAI
 * @param serial empty for an SSCC and a GIAI
 * @param prefixLength the digits of the company prefix; a barcode or Digital Link does not tell
 * @param filter the tag's filter value; only hex and the tag URI tell
 */
public record Identifier(
    Scheme scheme,
    String key,
    String serial,
    @Nullable Integer prefixLength,
    @Nullable Integer filter) {
  static final String RESOLVER = "https://id.gs1.org/";

  public Identifier {
    switch (scheme) {
      case SSCC -> Keys.check("SSCC", key, scheme.keyDigits);
      case SGTIN -> {
        Keys.check("GTIN", key, scheme.keyDigits);
        SerialText.check("An SGTIN's serial", serial, 20);
      }
      case GRAI -> {
        Keys.check("GRAI", key, scheme.keyDigits);
        SerialText.check("A GRAI's serial", serial, 16);
      }
      case GIAI -> SerialText.check("A GIAI", key, 30);
    }
    if (prefixLength != null && !Keys.isPrefixLength(prefixLength)) {
      throw new IllegalArgumentException(
          "A company prefix has 6 to 12 digits, but got " + prefixLength);
    }
    int leastPrefix = prefixLength == null ? 4 : prefixLength;
    if (key.length() <= leastPrefix || !Keys.isDigits(key.substring(0, leastPrefix))) {
      throw new IllegalArgumentException(
          "A GIAI is a company prefix and an asset reference, but got " + Keys.quoted(key));
    }
    if (filter != null && (filter < 0 || filter > 7)) {
      throw new IllegalArgumentException("A filter value is 0 to 7, but got " + filter);
    }
  }

  /** Reads hex, either URI, an element string, a scan or a Digital Link, or throws the cause. */
  public static Identifier parse(String text) {
    return Spellings.parse(text);
  }

  /** Empty for an EPC that is none of the four 96-bit schemes. */
  public static Optional<Identifier> fromEpc(String epcHex) {
    return Epc96.decode(epcHex);
  }

  public Identifier withPrefixLength(int digits) {
    return new Identifier(scheme, key, serial, digits, filter);
  }

  public Identifier withFilter(int value) {
    return new Identifier(scheme, key, serial, prefixLength, value);
  }

  /** Takes the prefix length from the list, unless it is known already. */
  public Identifier splitBy(List<String> companyPrefixes) {
    return prefixLength != null
        ? this
        : Keys.prefixLength(
                key.substring(scheme.hasLeadingDigit() ? 1 : 0, key.length() - 1), companyPrefixes)
            .map(this::withPrefixLength)
            .orElse(this);
  }

  public String elementString() {
    return "(" + scheme.applicationIdentifier + ")" + value() + serialAfter("(21)", serial);
  }

  public String digitalLink() {
    return RESOLVER
        + scheme.applicationIdentifier
        + "/"
        + SerialText.forLink(value())
        + serialAfter("/21/", SerialText.forLink(serial));
  }

  /** Empty without the prefix length. */
  public Optional<String> pureUri() {
    return UriFields.of(this).map(fields -> "urn:epc:id:" + scheme.uriName() + ":" + fields.text());
  }

  /** Empty whenever {@link #hex} is. */
  public Optional<String> tagUri() {
    return hex()
        .flatMap(fits -> UriFields.of(this))
        .map(fields -> "urn:epc:tag:" + scheme.uriName() + "-96:" + filter + "." + fields.text());
  }

  /** Empty without prefix length and filter, and for a serial that 96 bits cannot hold as it is. */
  public Optional<String> hex() {
    return UriFields.of(this)
        .flatMap(fields -> filter == null ? Optional.empty() : Epc96.encode(fields, filter));
  }

  private String value() {
    return scheme == Scheme.GRAI ? "0" + key + serial : key;
  }

  private String serialAfter(String mark, String text) {
    return scheme == Scheme.SGTIN ? mark + text : "";
  }
}

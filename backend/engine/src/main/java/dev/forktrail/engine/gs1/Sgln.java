package dev.forktrail.engine.gs1;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A Global Location Number, with an extension for a part of that location. */
public record Sgln(String gln, @Nullable String extension) {
  /** In an EPC URI, this extension means that there is none. */
  private static final String NONE = "0";

  public Sgln {
    Keys.check("GLN", gln, 13);
    if (extension != null) {
      SerialText.check("A GLN extension", extension, 20);
    }
    extension = NONE.equals(extension) ? null : extension;
  }

  /** Empty unless the GLN starts with one of the company prefixes. */
  public Optional<String> pureUri(List<String> companyPrefixes) {
    return Keys.prefixLength(gln, companyPrefixes)
        .map(
            length ->
                "urn:epc:id:sgln:%s.%s.%s"
                    .formatted(
                        gln.substring(0, length),
                        gln.substring(length, 12),
                        extension == null ? NONE : SerialText.forUrn(extension)));
  }

  public String digitalLink() {
    return Identifier.RESOLVER
        + "414/"
        + gln
        + (extension == null ? "" : "/254/" + SerialText.forLink(extension));
  }
}

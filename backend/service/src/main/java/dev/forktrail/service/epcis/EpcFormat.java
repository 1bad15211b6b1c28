package dev.forktrail.service.epcis;

import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** How a client wants pallets and places spelled. */
enum EpcFormat {
  NO_PREFERENCE("No_Preference"),
  DIGITAL_LINK("Always_GS1_Digital_Link"),
  URN("Always_EPC_URN"),
  UNTRANSLATED("Never_Translates");

  static final String HEADER = "GS1-EPC-Format";

  final String word;

  EpcFormat(String word) {
    this.word = word;
  }

  static EpcFormat of(@Nullable String header) {
    return header == null
        ? DIGITAL_LINK
        : Arrays.stream(values())
            .filter(format -> format.word.equalsIgnoreCase(header))
            .findFirst()
            .orElseThrow(
                () ->
                    EpcisFault.parameter(
                        "%s is one of %s, but got '%s'"
                            .formatted(
                                HEADER,
                                Arrays.stream(values()).map(format -> format.word).toList(),
                                header)));
  }

  /** There is no URN without the company prefix, and a guessed one would name another thing. */
  String choose(Optional<String> urn, String digitalLink) {
    return this == DIGITAL_LINK ? digitalLink : urn.orElse(digitalLink);
  }
}

package dev.forktrail.service.identity;

import dev.forktrail.engine.gs1.Identifier;
import org.jspecify.annotations.Nullable;

/**
 * An identifier in all its forms. A form is null when what was given does not determine it.
 *
 * @param scheme SSCC, SGTIN, GRAI or GIAI; RAW for any other EPC, which has only its hex
 * @param key the SSCC, GTIN, GRAI or GIAI
 */
public record IdentifierForms(
    String scheme,
    @Nullable String key,
    @Nullable String serial,
    @Nullable Integer prefixLength,
    @Nullable Integer filter,
    @Nullable String hex,
    @Nullable String tagUri,
    @Nullable String pureUri,
    @Nullable String elementString,
    @Nullable String digitalLink) {
  static IdentifierForms of(Identifier id) {
    return new IdentifierForms(
        id.scheme().name(),
        id.key(),
        id.serial().isEmpty() ? null : id.serial(),
        id.prefixLength(),
        id.filter(),
        id.hex().orElse(null),
        id.tagUri().orElse(null),
        id.pureUri().orElse(null),
        id.elementString(),
        id.digitalLink());
  }

  static IdentifierForms raw(String hex) {
    return new IdentifierForms("RAW", null, null, null, null, hex, null, null, null, null);
  }
}

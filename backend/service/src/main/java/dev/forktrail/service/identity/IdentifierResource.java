package dev.forktrail.service.identity;

import dev.forktrail.engine.gs1.Epc;
import dev.forktrail.engine.gs1.Identifier;
import dev.forktrail.engine.site.Gs1Numbers;
import dev.forktrail.service.account.Roles;
import dev.forktrail.service.api.Refusal;
import dev.forktrail.service.site.Sites;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.util.List;
import java.util.Locale;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

@Path("/v1/sites/{site}/identifiers")
@Tag(name = "GS1")
@RolesAllowed({Roles.VIEWER, Roles.INTEGRATION})
public class IdentifierResource {
  private final Sites sites;

  IdentifierResource(Sites sites) {
    this.sites = sites;
  }

  @GET
  @Operation(summary = "Translate an SSCC, SGTIN, GRAI or GIAI into its other forms")
  public IdentifierForms translate(
      String site,
      @RestQuery @Nullable String text,
      @RestQuery @Nullable String prefixLength,
      @RestQuery @Nullable String filter) {
    if (text == null) {
      throw Refusal.badRequest("Give the identifier as the query parameter text");
    }
    Identifier id;
    try {
      id = Identifier.parse(text);
    } catch (IllegalArgumentException complaint) {
      return raw(text, complaint);
    }
    Gs1Numbers numbers = sites.require(site).gs1();
    Identifier split = id.splitBy(numbers == null ? List.of() : numbers.companyPrefixes());
    return Refusal.orBadRequest(() -> IdentifierForms.of(completed(split, prefixLength, filter)));
  }

  /** A tag holds whole 16-bit words. Digits alone, unless 96 bits, are rather a mistyped key. */
  private static IdentifierForms raw(String text, IllegalArgumentException complaint) {
    String hex = text.strip().toUpperCase(Locale.ROOT);
    if (Epc.isHex(hex) && hex.length() % 4 == 0 && !hex.matches("[0-9]{1,20}")) {
      return IdentifierForms.raw(hex);
    }
    throw Refusal.badRequest(String.valueOf(complaint.getMessage()));
  }

  private static Identifier completed(
      Identifier id, @Nullable String prefixLength, @Nullable String filter) {
    Identifier split =
        prefixLength == null ? id : id.withPrefixLength(number("prefixLength", prefixLength));
    return filter == null ? split : split.withFilter(number("filter", filter));
  }

  private static int number(String name, String text) {
    if (!text.matches("[0-9]{1,9}")) {
      throw Refusal.badRequest(name + " is a whole number, but got '" + text + "'");
    }
    return Integer.parseInt(text);
  }
}

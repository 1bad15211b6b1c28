package dev.forktrail.service.pallet;

import dev.forktrail.engine.gs1.Epc;
import dev.forktrail.engine.gs1.Sscc;
import dev.forktrail.engine.journal.PutPallets;
import dev.forktrail.engine.pallet.Goods;
import dev.forktrail.service.account.Caller;
import dev.forktrail.service.account.Roles;
import dev.forktrail.service.api.Given;
import dev.forktrail.service.api.Page;
import dev.forktrail.service.api.Paging;
import dev.forktrail.service.api.Refusal;
import dev.forktrail.service.run.Engines;
import dev.forktrail.service.site.Sites;
import dev.forktrail.service.storage.Times;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestQuery;
import org.jboss.resteasy.reactive.RestResponse;
import org.jspecify.annotations.Nullable;

@Path("/v1/sites/{site}/pallets")
@Tag(name = "Pallets")
@RolesAllowed({Roles.VIEWER, Roles.INTEGRATION})
public class PalletResource {
  /** What a writer says of a pallet. Without {@code epc} or {@code zone}, the known one stays. */
  public record PalletInput(
      @Nullable String epc,
      @Nullable String article,
      @Nullable String lot,
      @Nullable String zone) {}

  private final Pallets pallets;
  private final Sites sites;
  private final Engines engines;
  private final Caller caller;

  PalletResource(Pallets pallets, Sites sites, Engines engines, Caller caller) {
    this.pallets = pallets;
    this.sites = sites;
    this.engines = engines;
    this.caller = caller;
  }

  @GET
  @Operation(summary = "List pallets by SSCC")
  public Page<PalletView> list(
      String site, @RestQuery @Nullable String zone, @BeanParam Paging paging) {
    return paging.page(
        pallets.list(site, zone, paging.afterKey(), paging.fetchCount()), PalletView::sscc);
  }

  @GET
  @Path("/{sscc}")
  @Operation(summary = "Read a pallet")
  public PalletView get(String site, String sscc) {
    return pallets.find(site, parsed(sscc)).orElseThrow(() -> Refusal.notFound("pallet", sscc));
  }

  @GET
  @Path("/{sscc}/history")
  @Operation(summary = "List a pallet's changes, oldest first")
  public Page<PalletStep> history(String site, String sscc, @BeanParam Paging paging) {
    return paging.page(
        pallets.history(site, get(site, sscc).sscc(), paging.numberOr(0), paging.fetchCount()),
        PalletStep::id);
  }

  @PUT
  @Path("/{sscc}")
  @Consumes(MediaType.APPLICATION_JSON)
  @RolesAllowed({Roles.OPERATOR, Roles.INTEGRATION})
  @Operation(summary = "Create (201) or update (200) a pallet")
  public RestResponse<PalletView> put(String site, String sscc, PalletInput input) {
    PutPallets.Item item = command(site, parsed(sscc), Given.body(input));
    boolean known = pallets.find(site, item.sscc()).isPresent();
    engines.submit(site, new PutPallets(Times.nowS(), caller.name(), List.of(item)));
    return RestResponse.status(
        known ? RestResponse.Status.OK : RestResponse.Status.CREATED, get(site, sscc));
  }

  private PutPallets.Item command(String site, String sscc, PalletInput input) {
    String zone = input.zone();
    if (zone != null && sites.require(site).zone(zone).isEmpty()) {
      throw Refusal.invalid("/zone", "There is no zone '" + zone + "'");
    }
    String tag = input.epc();
    String epc = tag == null ? null : Refusal.orInvalid("/epc", () -> Epc.parse(tag));
    String encoded = epc == null ? sscc : Sscc.fromEpc(epc).orElse(sscc);
    if (!encoded.equals(sscc)) {
      throw Refusal.invalid("/epc", "This EPC encodes another SSCC, " + encoded);
    }
    return new PutPallets.Item(
        sscc,
        epc,
        new Goods(
            Given.shortText("/article", input.article()),
            Given.shortText("/lot", input.lot()),
            null),
        zone,
        null);
  }

  private static String parsed(String sscc) {
    return Refusal.orBadRequest(() -> Sscc.parse(sscc));
  }
}

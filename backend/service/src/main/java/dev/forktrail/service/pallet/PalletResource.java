package dev.forktrail.service.pallet;

import dev.forktrail.engine.gs1.Sscc;
import dev.forktrail.engine.pallet.PalletStatus;
import dev.forktrail.service.account.Caller;
import dev.forktrail.service.account.Roles;
import dev.forktrail.service.api.Given;
import dev.forktrail.service.api.Page;
import dev.forktrail.service.api.Paging;
import dev.forktrail.service.api.Refusal;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestQuery;
import org.jboss.resteasy.reactive.RestResponse;
import org.jspecify.annotations.Nullable;

@Path("/v1/sites/{site}/pallets")
@Tag(name = "Pallets")
@RolesAllowed({Roles.VIEWER, Roles.INTEGRATION})
public class PalletResource {
  private static final int MOST_IN_BULK = 10_000;

  /** A {@link PalletInput} whose SSCC is in the path. */
  public record PalletBody(
      @Nullable String epc,
      @Nullable String article,
      @Nullable String lot,
      @Nullable LocalDate bestBefore,
      @Nullable String zone,
      @Nullable String slot) {}

  public record PalletBatch(List<PalletInput> pallets) {}

  /** How many pallets now stand as the batch said. */
  public record BatchReceipt(int pallets) {}

  private final Pallets pallets;
  private final PalletWrites writes;
  private final Caller caller;

  PalletResource(Pallets pallets, PalletWrites writes, Caller caller) {
    this.pallets = pallets;
    this.writes = writes;
    this.caller = caller;
  }

  @GET
  @Operation(summary = "List pallets by SSCC, or search them")
  public Page<PalletView> list(
      String site,
      @RestQuery @Nullable String zone,
      @RestQuery @Nullable String slot,
      @RestQuery @Nullable String status,
      @RestQuery @Nullable String forklift,
      @RestQuery @Nullable String article,
      @RestQuery @Nullable String lot,
      @RestQuery @Nullable String shipment,
      @RestQuery @Parameter(description = "Seconds, or a duration such as P30D")
          @Nullable String restingLongerThan,
      @RestQuery
          @Parameter(description = "An SSCC in any spelling, or a part of an SSCC, article or lot")
          @Nullable String q,
      @BeanParam Paging paging) {
    var filter =
        new PalletFilter(
            zone,
            slot,
            Given.choice("status", status, PalletStatus.class),
            forklift,
            article,
            lot,
            shipment,
            Given.duration("restingLongerThan", restingLongerThan),
            q);
    Page<PalletView> page =
        paging.page(
            pallets.list(site, filter, paging.afterKey(), paging.fetchCount()), PalletView::sscc);
    return new Page<>(
        page.items().stream().sorted(Comparator.comparing(PalletView::sscc)).toList(), page.next());
  }

  @GET
  @Path("/{sscc}")
  @Operation(summary = "Read a pallet by any spelling of its SSCC")
  public PalletView get(String site, String sscc) {
    String digits = parsed(sscc);
    return pallets.find(site, digits).orElseThrow(() -> Refusal.notFound("pallet", digits));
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
  public RestResponse<PalletView> put(String site, String sscc, PalletBody body) {
    String digits = parsed(sscc);
    Given.body(body);
    boolean known = pallets.find(site, digits).isPresent();
    writes.put(
        site,
        caller.name(),
        new PalletInput(
            digits,
            body.epc(),
            body.article(),
            body.lot(),
            body.bestBefore(),
            body.zone(),
            body.slot()));
    return RestResponse.status(
        known ? RestResponse.Status.OK : RestResponse.Status.CREATED, get(site, digits));
  }

  @POST
  @Consumes(MediaType.APPLICATION_JSON)
  @RolesAllowed({Roles.OPERATOR, Roles.INTEGRATION})
  @Operation(summary = "Create or update up to 10,000 pallets, all or none")
  public BatchReceipt putAll(String site, PalletBatch batch) {
    if (Given.body(batch).pallets().isEmpty()) {
      throw Refusal.invalid("/pallets", "Expected at least one pallet");
    }
    Given.atMost("/pallets", MOST_IN_BULK, batch.pallets());
    writes.putAll(site, caller.name(), batch.pallets());
    return new BatchReceipt(batch.pallets().size());
  }

  private static String parsed(String sscc) {
    return Refusal.orBadRequest(() -> Sscc.parse(sscc));
  }
}

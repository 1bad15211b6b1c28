package dev.forktrail.service.forklift;

import dev.forktrail.phone.PhoneUpload;
import dev.forktrail.service.account.Caller;
import dev.forktrail.service.account.Roles;
import dev.forktrail.service.incident.Warning;
import io.smallrye.mutiny.Uni;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import java.time.Instant;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

@Path("/v1/sites/{site}/forklifts/{forklift}/batches")
@Tag(name = "Phones")
@RolesAllowed(Roles.PHONE)
public class PhoneResource {
  /**
   * The batch is on disk, and the phone may drop it. The rest is for the driver's screen.
   *
   * @param serverTime to tell the age of the position and warnings by
   * @param position the latest; absent until there is one after the server's start
   */
  public record Receipt(
      String bootId,
      long sequence,
      Instant serverTime,
      @Nullable PositionView position,
      List<Warning> warnings) {}

  private final PhoneBatches batches;
  private final Caller caller;

  PhoneResource(PhoneBatches batches, Caller caller) {
    this.batches = batches;
    this.caller = caller;
  }

  @POST
  @Consumes(MediaType.APPLICATION_JSON)
  @Operation(summary = "Upload a batch of ranges, scans and motion; a retry counts once")
  public Uni<Receipt> upload(String site, String forklift, PhoneUpload upload) {
    String tokenId = caller.requirePhoneOf(forklift);
    return Uploads.patiently(batches.append(site, forklift, upload))
        .map(stored -> batches.acknowledge(site, forklift, tokenId, upload));
  }
}

package dev.forktrail.service.forklift;

import dev.forktrail.engine.journal.ObservationBatch;
import dev.forktrail.engine.journal.Source;
import dev.forktrail.service.account.Roles;
import dev.forktrail.service.api.Given;
import dev.forktrail.service.storage.Times;
import io.smallrye.mutiny.Uni;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

@Path("/v1/sites/{site}/forklifts/{forklift}/fixes")
@Tag(name = "Forklifts")
@RolesAllowed({Roles.TECHNICIAN, Roles.INTEGRATION})
public class FixResource {
  /** The fixes are on disk, and the sender may drop them. */
  public record FixReceipt(String stream, long sequence) {}

  private final Uploads uploads;

  FixResource(Uploads uploads) {
    this.uploads = uploads;
  }

  @POST
  @Consumes(MediaType.APPLICATION_JSON)
  @Operation(summary = "Send positions and ranges from another system; a retry counts once")
  public Uni<FixReceipt> send(String site, String forklift, FixUpload upload) {
    return uploads
        .store(site, forklift, () -> batch(forklift, Given.body(upload)))
        .replaceWith(new FixReceipt(upload.stream(), upload.sequence()));
  }

  private static ObservationBatch batch(String forklift, FixUpload upload) {
    double nowS = Times.nowS();
    return new ObservationBatch(
        Source.system(forklift),
        upload.stream(),
        upload.sequence(),
        nowS,
        FixCheck.observationsOf(upload, nowS));
  }
}

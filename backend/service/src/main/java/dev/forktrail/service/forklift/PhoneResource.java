package dev.forktrail.service.forklift;

import dev.forktrail.engine.journal.ObservationBatch;
import dev.forktrail.phone.PhoneAdapter;
import dev.forktrail.phone.PhoneUpload;
import dev.forktrail.service.account.Caller;
import dev.forktrail.service.account.Roles;
import dev.forktrail.service.api.Given;
import dev.forktrail.service.api.Refusal;
import dev.forktrail.service.storage.Times;
import io.smallrye.mutiny.Uni;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

@Path("/v1/sites/{site}/forklifts/{forklift}/batches")
@Tag(name = "Phones")
@RolesAllowed(Roles.PHONE)
public class PhoneResource {
  /** The batch is on disk, and the phone may drop it. */
  public record Receipt(String bootId, long sequence) {}

  private final Uploads uploads;
  private final Caller caller;
  private final Map<String, PhoneAdapter> adapters = new ConcurrentHashMap<>();

  PhoneResource(Uploads uploads, Caller caller) {
    this.uploads = uploads;
    this.caller = caller;
  }

  @POST
  @Consumes(MediaType.APPLICATION_JSON)
  @Operation(summary = "Upload a batch of ranges, scans and motion; a retry counts once")
  public Uni<Receipt> upload(String site, String forklift, PhoneUpload upload) {
    if (!caller.isPhoneOf(forklift)) {
      throw Refusal.forbidden("This token belongs to another forklift's phone");
    }
    return uploads
        .store(site, forklift, () -> batch(site, forklift, Given.body(upload)))
        .replaceWith(new Receipt(upload.bootId(), upload.sequence()));
  }

  private ObservationBatch batch(String site, String forklift, PhoneUpload upload) {
    PhoneAdapter adapter = adapters.computeIfAbsent(site, unused -> new PhoneAdapter());
    return Refusal.orInvalid("", () -> adapter.toBatch(forklift, upload, Times.nowS()));
  }
}

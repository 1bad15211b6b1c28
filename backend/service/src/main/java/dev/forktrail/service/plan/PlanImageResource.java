package dev.forktrail.service.plan;

import dev.forktrail.service.account.Roles;
import dev.forktrail.service.api.Refusal;
import dev.forktrail.service.site.Sites;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

@Path("/v1/sites/{site}/plan-images")
@Tag(name = "Sites")
@RolesAllowed({Roles.VIEWER, Roles.INTEGRATION})
public class PlanImageResource {
  private final Sites sites;
  private final PlanImages images;

  PlanImageResource(Sites sites, PlanImages images) {
    this.sites = sites;
    this.images = images;
  }

  @POST
  @Consumes({"image/*", MediaType.APPLICATION_OCTET_STREAM})
  @RolesAllowed(Roles.TECHNICIAN)
  @Operation(summary = "Upload a PNG or JPEG picture for the model's floor plan")
  public PlanImageView upload(String site, byte @Nullable [] file) {
    sites.require(site);
    return images.save(site, file == null ? new byte[0] : file);
  }

  @GET
  @Path("/{image}")
  @Produces({"image/png", "image/jpeg"})
  @Operation(summary = "Download a floor plan's picture")
  public Response download(String site, String image) {
    PlanImage found =
        images.find(site, image).orElseThrow(() -> Refusal.notFound("plan image", image));
    return Response.ok(found.bytes(), found.mediaType())
        .header("Cache-Control", "private, max-age=31536000, immutable")
        .build();
  }
}

package dev.forktrail.service.enrolment;

import dev.forktrail.service.api.Given;
import dev.forktrail.service.api.Problem;
import jakarta.annotation.security.PermitAll;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.security.SecurityRequirements;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.server.ServerExceptionMapper;
import org.jspecify.annotations.Nullable;

/**
 * For a phone that has no token yet. {@code ApiAuthentication} lets exactly these paths through.
 */
@Path("/v1/enrolments")
@Tag(name = "Phones")
@PermitAll
public class EnrolmentResource {
  /** A code from the Phones page, and the phone's make and model. */
  public record EnrolmentInput(String code, @Nullable String model) {
    /** Without the code, so that no log can get it. */
    @Override
    public String toString() {
      return "Enrolment of " + model;
    }
  }

  private final Enrolments enrolments;
  private final Links links;

  EnrolmentResource(Enrolments enrolments, Links links) {
    this.enrolments = enrolments;
    this.links = links;
  }

  @POST
  @Consumes(MediaType.APPLICATION_JSON)
  @SecurityRequirements
  @Operation(
      summary = "Trade a code for a phone's token, once; 410 for a used, expired or unknown code")
  public Enrolment enrol(EnrolmentInput input) {
    String model = Given.shortText("/model", Given.body(input).model());
    return enrolments.redeem(input.code().strip(), model == null ? "" : model.strip());
  }

  @GET
  @Path("/authority")
  @SecurityRequirements
  @Operation(summary = "Read the certificate of the site's own certificate authority, as PEM")
  public Response authority() {
    return links
        .authorityPem()
        .map(pem -> Response.ok(pem, "application/x-pem-file").build())
        .orElseGet(() -> refusal(404, "This server names no certificate authority of its own"));
  }

  @ServerExceptionMapper
  Response gone(Enrolments.CodeGone gone) {
    return refusal(410, String.valueOf(gone.getMessage()));
  }

  private static Response refusal(int status, String detail) {
    return Response.status(status)
        .type(Problem.MEDIA_TYPE)
        .entity(Problem.of(status, detail))
        .build();
  }
}

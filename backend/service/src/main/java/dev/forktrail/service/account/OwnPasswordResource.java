package dev.forktrail.service.account;

import dev.forktrail.service.api.Given;
import dev.forktrail.service.api.Problem;
import dev.forktrail.service.api.Refusal;
import dev.forktrail.service.guard.Clients;
import io.vertx.core.http.HttpServerRequest;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.server.ServerExceptionMapper;

@Path("/v1/account/password")
@Tag(name = "Users")
@RolesAllowed(Roles.VIEWER)
public class OwnPasswordResource {
  /** The current password is asked for again, since a browser may have remembered it. */
  public record PasswordChange(String currentPassword, String newPassword) {
    @Override
    public String toString() {
      return "PasswordChange";
    }
  }

  private final OwnPassword password;
  private final Caller caller;
  private final Clients clients;

  OwnPasswordResource(OwnPassword password, Caller caller, Clients clients) {
    this.password = password;
    this.caller = caller;
    this.clients = clients;
  }

  @PUT
  @Consumes(MediaType.APPLICATION_JSON)
  @Operation(summary = "Change your own password, which signs out all your browsers")
  public void change(@Context HttpServerRequest request, PasswordChange input) {
    String current = Given.body(input).currentPassword();
    if (!password.change(caller.name(), current, input.newPassword(), clients.address(request))) {
      throw Refusal.invalid("/currentPassword", "The current password is wrong");
    }
  }

  @ServerExceptionMapper
  Response lockedOut(LockedOut lock) {
    return Response.status(429)
        .header("Retry-After", lock.retryAfterS())
        .type(Problem.MEDIA_TYPE)
        .entity(lock.problem())
        .build();
  }
}

package dev.forktrail.service.account;

import dev.forktrail.service.api.Given;
import dev.forktrail.service.api.Page;
import dev.forktrail.service.api.Paging;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jspecify.annotations.Nullable;

@Path("/v1/sites/{site}/tokens")
@Tag(name = "Tokens")
@RolesAllowed(Roles.ADMIN)
public class TokenResource {
  /** A phone's token names its forklift. */
  public record TokenInput(String name, Token.Purpose purpose, @Nullable String forklift) {}

  private final Tokens tokens;

  TokenResource(Tokens tokens) {
    this.tokens = tokens;
  }

  @GET
  @Operation(summary = "List a site's tokens, without their secrets")
  public Page<Token> list(String site, @BeanParam Paging paging) {
    return paging.pageOfAll(tokens.list(site).stream(), Token::id);
  }

  @POST
  @Consumes(MediaType.APPLICATION_JSON)
  @ResponseStatus(201)
  @Operation(summary = "Issue a token; the answer holds its secret, once")
  public IssuedToken issue(String site, TokenInput input) {
    return tokens.issue(site, Given.body(input).name(), input.purpose(), input.forklift());
  }

  @DELETE
  @Path("/{id}")
  @Operation(summary = "Revoke a token at once")
  public void revoke(String site, String id) {
    tokens.revoke(site, id);
  }
}

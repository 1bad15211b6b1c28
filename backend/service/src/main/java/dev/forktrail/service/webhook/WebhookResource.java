package dev.forktrail.service.webhook;

import dev.forktrail.service.account.Roles;
import dev.forktrail.service.api.Page;
import dev.forktrail.service.api.Paging;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.ResponseStatus;

@Path("/v1/sites/{site}/webhooks")
@Tag(name = "Webhooks")
@RolesAllowed(Roles.ADMIN)
public class WebhookResource {
  private final WebhookAdmin admin;

  WebhookResource(WebhookAdmin admin) {
    this.admin = admin;
  }

  @GET
  @Operation(summary = "List a site's webhooks, without their secrets")
  public Page<WebhookView> list(String site, @BeanParam Paging paging) {
    return admin.list(site, paging);
  }

  @POST
  @Consumes(MediaType.APPLICATION_JSON)
  @ResponseStatus(201)
  @Operation(summary = "Send events from now on to a URL; the answer holds the secret, once")
  public WebhookView create(String site, WebhookInput input) {
    return admin.create(site, input);
  }

  @GET
  @Path("/{id}")
  @Operation(summary = "Read a webhook and how far it has come")
  public WebhookView get(String site, String id) {
    return admin.get(site, id);
  }

  @PUT
  @Path("/{id}")
  @Consumes(MediaType.APPLICATION_JSON)
  @Operation(summary = "Change or pause a webhook; it keeps its secret and its place in the feed")
  public WebhookView update(String site, String id, WebhookInput input) {
    return admin.update(site, id, input);
  }

  @DELETE
  @Path("/{id}")
  @Operation(summary = "Delete a webhook")
  public void delete(String site, String id) {
    admin.delete(site, id);
  }

  @POST
  @Path("/{id}/secret")
  @Operation(summary = "Make a new secret; the one before also signs for 24 hours")
  public WebhookView rotate(String site, String id) {
    return admin.rotate(site, id);
  }

  @GET
  @Path("/{id}/failures")
  @Operation(summary = "List failed attempts, newest first")
  public Page<DeliveryFailure> failures(String site, String id, @BeanParam Paging paging) {
    return admin.failures(site, id, paging);
  }

  @POST
  @Path("/{id}/retry")
  @Operation(summary = "Enable a webhook and try its next event now")
  public WebhookView retry(String site, String id) {
    return admin.retry(site, id);
  }

  @POST
  @Path("/{id}/replay")
  @Consumes(MediaType.APPLICATION_JSON)
  @Operation(summary = "Go on from an earlier or later place in the feed")
  public WebhookView replay(String site, String id, WebhookAdmin.ReplayInput input) {
    return admin.replay(site, id, input);
  }
}

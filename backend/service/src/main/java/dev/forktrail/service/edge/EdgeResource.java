package dev.forktrail.service.edge;

import dev.forktrail.service.account.Caller;
import dev.forktrail.service.account.Roles;
import dev.forktrail.service.api.Given;
import dev.forktrail.service.api.Refusal;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

@Path("/v1/sites/{site}/edge")
@Tag(name = "Edge agents")
@RolesAllowed(Roles.EDGE)
public class EdgeResource {
  private final Agents agents;
  private final CheckIns checkIns;
  private final Deliveries deliveries;
  private final Caller caller;

  EdgeResource(Agents agents, CheckIns checkIns, Deliveries deliveries, Caller caller) {
    this.agents = agents;
    this.checkIns = checkIns;
    this.deliveries = deliveries;
    this.caller = caller;
  }

  @GET
  @RolesAllowed({Roles.TECHNICIAN, Roles.INTEGRATION})
  @Operation(summary = "Read the state of the site's edge agent")
  public AgentView get(String site) {
    return agents.of(site).orElseThrow(() -> Refusal.notFound("edge agent for site", site));
  }

  @POST
  @Path("/check-ins")
  @Consumes(MediaType.APPLICATION_JSON)
  @Operation(summary = "For an agent: tell its condition, and get the time, settings and watches")
  public Orders checkIn(String site, CheckIn checkIn) {
    return checkIns.take(site, caller.requireToken().id(), Given.body(checkIn));
  }

  @POST
  @Path("/deliveries")
  @Consumes(MediaType.APPLICATION_OCTET_STREAM)
  @Operation(summary = "For an agent: deliver a page of its spool; a retry counts once")
  public Delivery.Receipt deliver(String site, byte @Nullable [] body) {
    return deliveries.take(site, Delivery.of(body == null ? new byte[0] : body));
  }
}

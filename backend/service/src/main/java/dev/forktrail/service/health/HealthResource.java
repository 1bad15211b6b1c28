package dev.forktrail.service.health;

import dev.forktrail.service.account.Roles;
import dev.forktrail.service.api.Given;
import dev.forktrail.service.api.Page;
import dev.forktrail.service.api.Paging;
import dev.forktrail.service.api.Refusal;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

@Path("/v1/sites/{site}/health")
@Tag(name = "Health")
@RolesAllowed({Roles.TECHNICIAN, Roles.INTEGRATION})
public class HealthResource {
  private final Problems problems;
  private final Devices devices;
  private final Accuracies accuracies;

  HealthResource(Problems problems, Devices devices, Accuracies accuracies) {
    this.problems = problems;
    this.devices = devices;
    this.accuracies = accuracies;
  }

  @GET
  @Path("/problems")
  @Operation(
      summary = "List devices' problems with likely cause and next step, the last begun first")
  public Page<ProblemView> problems(
      String site, @RestQuery @Nullable String open, @BeanParam Paging paging) {
    Page<Problems.Numbered> page =
        paging.page(
            problems.list(
                site,
                Given.flag("open", open),
                paging.numberOr(Long.MAX_VALUE),
                paging.fetchCount()),
            each -> Long.toString(each.eventId()));
    return new Page<>(page.items().stream().map(Problems.Numbered::view).toList(), page.next());
  }

  @GET
  @Path("/devices")
  @Operation(summary = "List gates, readers, antennas, phones and access points with their states")
  public Page<DeviceView> devices(String site, @BeanParam Paging paging) {
    return paging.pageOfAll(
        devices.list(site, problems.open(site)).stream(),
        device -> device.kind() + " " + device.id());
  }

  @GET
  @Path("/accuracy")
  @Operation(
      summary =
          "List gates' accuracy by their photocells, over today and the 7 days before by default")
  public Page<GateAccuracy> accuracy(
      String site, @RestQuery @Nullable String days, @BeanParam Paging paging) {
    if (days != null && !days.matches("[0-9]{1,3}")) {
      throw Refusal.badRequest("days is a whole number from 0 to 999, but got '" + days + "'");
    }
    int count = days == null ? Accuracies.USUAL_DAYS : Integer.parseInt(days);
    return paging.pageOfAll(accuracies.list(site, count).stream(), GateAccuracy::gate);
  }
}

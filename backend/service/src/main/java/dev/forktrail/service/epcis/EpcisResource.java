package dev.forktrail.service.epcis;

import dev.forktrail.service.account.Caller;
import dev.forktrail.service.account.Roles;
import dev.forktrail.service.api.Page;
import dev.forktrail.service.api.Problem;
import dev.forktrail.service.site.SiteSummary;
import dev.forktrail.service.site.Sites;
import io.vertx.core.http.HttpServerRequest;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.OPTIONS;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.server.ServerExceptionMapper;

@Path("/epcis")
@Tag(name = "EPCIS", description = "The query side of the GS1 EPCIS 2.0 REST binding")
@Produces({MediaType.APPLICATION_JSON, "application/ld+json"})
@RolesAllowed({Roles.VIEWER, Roles.INTEGRATION})
public class EpcisResource {
  private final Sites sites;
  private final Caller caller;
  private final SavedEvents events;

  EpcisResource(Sites sites, Caller caller, SavedEvents events) {
    this.sites = sites;
    this.caller = caller;
    this.events = events;
  }

  @GET
  @Operation(summary = "List the top-level resources")
  public Response root(HttpServerRequest request) {
    Stream<String> topics = Arrays.stream(Topic.values()).map(topic -> topic.path);
    return Exchange.of(request)
        .collection(Stream.concat(Stream.of("events"), topics).toList(), null);
  }

  @GET
  @Path("/{topic}")
  @Operation(summary = "List eventTypes, epcs, bizSteps, bizLocations, readPoints or dispositions")
  public Response members(String topic, HttpServerRequest request) {
    var exchange = Exchange.of(request);
    Page<String> page = new Members(events, visibleSites().values(), exchange).of(Topic.at(topic));
    return exchange.collection(page.items(), page.next());
  }

  @GET
  @Path("/events")
  @Operation(summary = "Query events, by the parameters of a SimpleEventQuery")
  public Response events(HttpServerRequest request) {
    var exchange = Exchange.of(request);
    Page<ObjectEvent> page = find(exchange);
    return exchange.events(page.items(), page.next());
  }

  @GET
  @Path("/events/{eventId}")
  @Operation(summary = "Read an event, with its error declaration if it has one")
  public Response event(String eventId, HttpServerRequest request) {
    var exchange = Exchange.of(request);
    Page<ObjectEvent> page = find(exchange, Filter.of("EQ_eventID", List.of(eventId)));
    if (page.items().isEmpty()) {
      throw EpcisFault.noSuch("event", eventId);
    }
    return exchange.events(page.items(), page.next());
  }

  @GET
  @Path("/{topic}/{member}")
  @Operation(summary = "List what lies below one EPC, business step or other member")
  public Response member(String topic, String member, HttpServerRequest request) {
    var exchange = Exchange.of(request);
    if (find(exchange, Topic.at(topic).filter(member)).items().isEmpty()) {
      throw EpcisFault.noSuch("event with", member);
    }
    return exchange.collection(List.of("events"), null);
  }

  @GET
  @Path("/{topic}/{member}/events")
  @Operation(summary = "Query the events of one EPC, business step or other member")
  public Response eventsOf(String topic, String member, HttpServerRequest request) {
    var exchange = Exchange.of(request);
    Page<ObjectEvent> page = find(exchange, Topic.at(topic).filter(member));
    return exchange.events(page.items(), page.next());
  }

  @OPTIONS
  @Operation(summary = "Discover the versions and formats")
  public Response discover() {
    return Exchange.discovery();
  }

  @OPTIONS
  @Path("/{resource:.+}")
  @Operation(summary = "Discover the versions and formats of a resource")
  public Response discoverBelow(String resource) {
    String top = resource.split("/", 2)[0];
    if (!top.equals("events")) {
      Topic.at(top);
    }
    return Exchange.discovery();
  }

  @ServerExceptionMapper
  Response refused(EpcisFault fault) {
    return Exchange.reply(fault.problem().status())
        .type(Problem.MEDIA_TYPE)
        .entity(fault.problem())
        .build();
  }

  private Page<ObjectEvent> find(Exchange exchange, Filter... ofPath) {
    Map<String, SiteNames> visible = visibleSites();
    Page<SavedEvent> page =
        events.page(visible.values(), EventQuery.of(exchange.parameters(), ofPath));
    return new Page<>(
        page.items().stream()
            .map(
                saved ->
                    ObjectEvent.of(
                        saved,
                        Objects.requireNonNull(visible.get(saved.site())),
                        exchange.format()))
            .toList(),
        page.next());
  }

  private Map<String, SiteNames> visibleSites() {
    return sites.list().stream()
        .map(SiteSummary::id)
        .filter(caller::maySee)
        .collect(Collectors.toMap(id -> id, id -> new SiteNames(id, sites.require(id))));
  }
}

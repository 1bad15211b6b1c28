package dev.forktrail.service.feed;

import dev.forktrail.service.account.Roles;
import dev.forktrail.service.api.Page;
import dev.forktrail.service.api.Paging;
import dev.forktrail.service.api.Refusal;
import dev.forktrail.service.privacy.Privacy;
import io.quarkus.security.identity.SecurityIdentity;
import io.smallrye.common.annotation.Blocking;
import io.smallrye.mutiny.Multi;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.sse.OutboundSseEvent;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.ResponseHeader;
import org.jboss.resteasy.reactive.RestHeader;
import org.jboss.resteasy.reactive.RestQuery;
import org.jboss.resteasy.reactive.RestStreamElementType;
import org.jspecify.annotations.Nullable;

@Path("/v1/sites/{site}/events")
@Tag(name = "Events")
@RolesAllowed({Roles.VIEWER, Roles.INTEGRATION})
public class FeedResource {
  /**
   * A part of the feed.
   *
   * @param next the cursor of the next part; null on the last
   * @param resume what to pass as {@code after} to go on, also on the last part
   */
  public record FeedPage(List<FeedEvent> items, @Nullable String next, String resume) {}

  private final Feed feed;
  private final EventStreams streams;

  private final Privacy privacy;
  private final SecurityIdentity identity;

  FeedResource(Feed feed, EventStreams streams, Privacy privacy, SecurityIdentity identity) {
    this.privacy = privacy;
    this.identity = identity;
    this.feed = feed;
    this.streams = streams;
  }

  @GET
  @Operation(summary = "List events, oldest first, after an event's id or 'now'")
  public FeedPage list(
      String site,
      @RestQuery List<String> type,
      @RestQuery @Nullable String after,
      @BeanParam Paging paging) {
    long afterId = paging.numberOr(start(site, after));
    Feed.Stretch stretch = feed.read(site, filter(site, type), afterId, paging.fetchCount());
    Page<FeedEvent> page = paging.page(stretch.events(), FeedEvent::id);
    List<FeedEvent> items = page.items();
    return new FeedPage(
        items,
        page.next(),
        page.next() == null
            ? Long.toString(stretch.reachedId())
            : items.get(items.size() - 1).id());
  }

  @GET
  @Path("/stream")
  @Blocking
  @Produces(MediaType.SERVER_SENT_EVENTS)
  @RestStreamElementType(MediaType.TEXT_PLAIN)
  @ResponseHeader(name = "Cache-Control", value = "no-store")
  @ResponseHeader(name = "X-Accel-Buffering", value = "no")
  @Operation(summary = "Follow events as server-sent events, with live positions on request")
  public Multi<OutboundSseEvent> stream(
      String site,
      @RestQuery List<String> type,
      @RestQuery @Nullable String after,
      @RestQuery boolean positions,
      @RestHeader("Last-Event-ID") @Nullable String lastEventId) {
    // A client that reconnects repeats its first address, so the header wins.
    long afterId = start(site, lastEventId == null || lastEventId.isEmpty() ? after : lastEventId);
    return streams.open(new EventStream.Wish(site, filter(site, type), afterId, positions));
  }

  private long start(String site, @Nullable String after) {
    return after == null || after.isEmpty()
        ? 0
        : Refusal.orBadRequest(() -> feed.parseId(site, after));
  }

  private TypeFilter filter(String site, List<String> types) {
    TypeFilter wanted = Refusal.orBadRequest(() -> TypeFilter.of(types));
    if (privacy.showsForklifts(site, identity::hasRole)) {
      return wanted;
    }
    return wanted
        .withoutConduct()
        .orElseThrow(
            () ->
                Refusal.forbidden(
                    "On this site, your role may not see which forklift had a near miss or an incident"));
  }
}
